import type { Correction } from "../../engine/corrections";
import type { Override, Ruling } from "../../engine/review-input";
import type { Mapping } from "../../intake/mapping";
import type { Problem } from "../../intake/problem";
import type { CalendarDate, Month } from "../../market/calendar-date";
import type { CarriedName, InputName } from "../../snapshot/inputs";

export interface Signature {
  by: { id: string; name: string };
  /** ISO 8601 in UTC. */
  at: string;
}

/** One input of a revision. The hashes address blobs. */
export interface InputRef extends Signature {
  name: string;
  rows: number;
  table: string;
  /** The uploaded bytes, or null for an input that comes from a released review or from the store. */
  file: string | null;
  fromReview: string | null;
  fromRevision?: string;
  /** For `events`: the events and releases that it takes in. */
  basis?: string[];
  /** What was said about how to read each of its files. */
  readWith?: Mapping[];
  warnings?: Problem[];
  /** Set if it was taken from the store of market data. Its table is a copy, which no later load changes. */
  store?: FromStore;
}

export interface FromStore {
  /** The last load when it was taken. */
  load: number;
  /** The day that it stands for. */
  on: CalendarDate;
  /** The oldest day of which anything in it is. */
  since: CalendarDate;
  /** For each part, the day that its figures are of, and how many lines or currencies have only an older one. */
  parts: { title: string; date: CalendarDate; older?: number }[];
  /** The ids of those who loaded or withdrew data of its days. Like anyone who uploads a file, they cannot vote. */
  loadedBy?: string[];
  /** For rates: the hash of those that the ranking uses. The others can move only the weights. */
  atCutOff?: string;
}

export type AnswerKind = "acceptance" | "waiver" | "acknowledgement" | "determination";

interface Decided extends Signature {
  id: string;
  clause: string;
  /** For the record. It is never published. */
  reason: string | null;
  /** For the notice, if the decision makes one. */
  statement?: string;
}

/** Settles one item of the checklist. It is on the record but does not move the result. */
export interface Answer extends Decided {
  kind: AnswerKind;
  subject: string;
  title: string;
  company: string | null;
  companyName: string | null;
}

export interface OverrideDecision extends Decided, Override {
  kind: "override";
  companyName: string;
}

export interface RulingDecision extends Decided {
  kind: "ruling";
  ruling: Ruling;
  /** For a correction that came with the parent index's file: the id of the decision there. */
  inherits?: string;
  title: string;
  company: string | null;
  companyName: string | null;
}

export type Decision = Answer | OverrideDecision | RulingDecision;

export type Inputs = Partial<Record<InputName | CarriedName, InputRef>>;

/** A review's move to a later version of the arithmetic. */
export interface ReviewUpgrade {
  from: number;
  to: number;
  /** The number of the revision that made it. */
  revision: number;
  /** What it changed on the same data and decisions, if anything. */
  effect: string | null;
}

/**
 * Everything that a revision is. Its hash is the revision's hash, so a vote on that hash is a vote on these
 * rules, this data, these decisions and this result. Stored: add fields, but never rename or remove one.
 */
export interface Manifest {
  format: 1;
  reviewId: string;
  indexId: string;
  month: Month;
  number: number;
  parent: string | null;
  engine: number;
  /** Set while its inputs from releases and events are still as this earlier version worked them out. */
  carriedBy?: number;
  /** Oldest first. */
  upgrades?: ReviewUpgrade[];
  rulebook: string;
  inputs: Inputs;
  /** Those in force. Withdrawn ones are in the log and in earlier revisions. */
  decisions: Decision[];
  result: string;
  /** The result without overrides and rulings. The same hash as `result` if there are none. */
  rulesOnly: string;
  /** Set from the revision that reopened a published one. */
  amends?: { revision: string; kind: "amendment" | "recalculation"; reason: string; statement?: string };
}

export function overridesIn(decisions: readonly Decision[]): OverrideDecision[] {
  return decisions.filter((decision) => decision.kind === "override");
}

export function rulingsIn(decisions: readonly Decision[]): RulingDecision[] {
  return decisions.filter((decision) => decision.kind === "ruling");
}

export type CorrectionDecision = RulingDecision & { ruling: Correction };

export function correctionsIn(decisions: readonly Decision[]): CorrectionDecision[] {
  return rulingsIn(decisions).filter(
    (decision): decision is CorrectionDecision => decision.ruling.power === "correct-data",
  );
}

export function isAnswer(decision: Decision): decision is Answer {
  return decision.kind !== "override" && decision.kind !== "ruling";
}

/** The same for two lists of decisions that move a result alike. */
export function departureIds(decisions: readonly Decision[]): string {
  return decisions.flatMap((decision) => (isAnswer(decision) ? [] : decision.id)).join();
}

/** What the engine takes of the decisions. */
export function departuresIn(decisions: readonly Decision[]): { overrides: Override[]; rulings: Ruling[] } {
  return { overrides: overridesIn(decisions), rulings: rulingsIn(decisions).map(({ ruling }) => ruling) };
}
