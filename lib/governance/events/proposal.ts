import { ENGINE_VERSION } from "../../engine/review-result";
import type { IndexRecord } from "../../history/index-record";
import { stillHolds } from "../../history/same-effect";
import { earliestDay, treatEvent, type Treated } from "../../history/treat-event";
import { later } from "../../market/business-days";
import type { KnownEvent } from "../../market/facts";
import { ALL_KNOWN } from "../../market/market-at";
import { departs, hasEffect } from "../../events/treatment";
import { canonicalJson, sha256 } from "../../ledger/hash";
import { INPUT_DAYS, type CalendarDate } from "../../market/calendar-date";
import type { Rulebook } from "../../rulebook/rulebook";
import { upgradeSince } from "../../versions/upgrade-since";
import type { Upgrade } from "../../wording/explain-upgrade";
import { reviewedNames } from "../../wording/name-cut";
import { readCommittee, seriesOf, type Committee } from "../committees/committee";
import { latestMotion, type Motion } from "../committees/motion";
import { readClocks } from "../rulebooks/today";
import type { Workspace } from "../workspace";
import { placeOfRelease } from "../timeline/load-record";
import { loadWorldFor, type World } from "../timeline/load-world";
import {
  treatmentId,
  whyMisdated,
  type EventDecision,
  type SeriesTreatment,
  type StoredEvent,
  type TreatmentState,
} from "./stored-event";

export type TreatmentStage =
  "no-change" | "undecided" | "proposed" | "in-committee" | "released" | "outdated";

/** An event in one series, as the rules, the data and any ruling make it now. */
export interface Proposal extends SeriesTreatment {
  id: string;
  /** Of what it would change. Newer prices that change no outcome leave it as it is. */
  hash: string;
  stage: TreatmentStage;
  rulebooks: Rulebook[];
  committee: Committee;
  preparerIds: string[];
  departs: boolean;
  /** An exception to the rules on share changes needs the chair's agreement. */
  needsChair: boolean;
  motion: Motion | null;
  released: SeriesTreatment | null;
  /** What was released differs from this, and a manager has let it stand. */
  letStand: boolean;
  /** The series whose release must come first. */
  awaits: string | null;
  today: CalendarDate;
  /** The day from which the world was read to work it out. */
  readFrom: CalendarDate;
}

/** As much of how an event stands in a series as bears on its treatment. */
export interface Handling extends Pick<TreatmentState, "series" | "releasedAt"> {
  decision: Pick<EventDecision, "ruling"> | null;
  place?: number;
}

/** Set if a proposal differs from what an earlier version released, and no new decision accounts for that. */
export function upgradeBehind({ released, stage, decision }: Proposal): Upgrade | null {
  return released && stage !== "released" && released.decision?.at === decision?.at
    ? upgradeSince(released)
    : null;
}

/** What an event would do to each index, under the rules of its own day. `states` say how it stands in each series. */
export function treat(
  { market, recordsOn }: Omit<World, "from">,
  event: KnownEvent,
  states: readonly Handling[],
): Treated & { records: IndexRecord[] } {
  const records = recordsOn(earliestDay(event.facts));
  const treated = treatEvent(event, records, market, (_, rulebook) => {
    const state = states.find(({ series }) => series === seriesOf(rulebook));
    return {
      ruling: state?.decision?.ruling,
      settledAt: state?.releasedAt ?? ALL_KNOWN,
      position: state?.place,
    };
  });
  return { ...treated, records };
}

/** Enough of the world to work out the proposals of some events. */
export function worldOf(workspace: Workspace, events: readonly StoredEvent[]): Promise<World> {
  const treated = events.filter((event) => !whyMisdated(event));
  // What was released may have been given an earlier day than the rules or the ruling now give.
  const days = treated.flatMap(({ treatments }) =>
    treatments.flatMap(({ decision, firstOn }) => [
      ...(decision?.ruling.kind === "terms" ? [decision.ruling.effective] : []),
      ...(firstOn ? [firstOn] : []),
    ]),
  );
  return loadWorldFor(
    workspace,
    treated.map(({ facts }) => facts),
    days,
  );
}

/** One proposal for each series that the event touches or has touched. This heeds no embargo. */
export async function proposalsFor(
  workspace: Workspace,
  event: StoredEvent,
  given?: World,
): Promise<Proposal[]> {
  return (await examine(workspace, event, given ?? (await worldOf(workspace, [event])))).proposals;
}

/** Its proposals, and the last day on which a change to anything else could alter them. */
export async function examine(
  workspace: Workspace,
  event: StoredEvent,
  world: World,
): Promise<{ proposals: Proposal[]; lastDay: CalendarDate }> {
  const states = [];
  for (const state of event.treatments) {
    const released = state.releasedHash
      ? await workspace.blobs.json<SeriesTreatment>(state.releasedHash)
      : null;
    states.push({ ...state, released, place: placeOfRelease(released, state.position) });
  }
  const { treatments, records, lastDay } =
    event.withdrawn || whyMisdated(event)
      ? { treatments: [], records: world.recordsOn(INPUT_DAYS.max), lastDay: "" }
      : treat(world, { ...event, knownAt: event.recordedAt }, states);
  const rulebooks = records.map(({ rulebook }) => rulebook);
  const seriesOfIndex = new Map(rulebooks.map((rulebook) => [rulebook.id, seriesOf(rulebook)]));
  const names = new Map(rulebooks.map((rulebook) => [rulebook.id, reviewedNames(rulebook)]));
  const touched = [
    ...treatments.flatMap(({ index }) => seriesOfIndex.get(index) ?? []),
    ...event.treatments.map(({ series }) => series),
  ];

  const { todayOf } = await readClocks(workspace);
  const proposals: Proposal[] = [];
  for (const series of [...new Set(touched)].sort()) {
    const state = states.find((candidate) => candidate.series === series);
    const [id, today] = [treatmentId(event.id, series), todayOf(series)];
    const indices = treatments
      .filter(({ index }) => seriesOfIndex.get(index) === series)
      .map((treatment) => ({ ...treatment, name: names.get(treatment.index) ?? treatment.name }));
    const decision = state?.decision ?? null;
    const content: SeriesTreatment = {
      format: 1,
      engine: ENGINE_VERSION,
      event: { id: event.id, title: event.title, facts: event.facts },
      series,
      decision,
      indices,
    };
    const hash = hashOutcome(content);
    const released = state?.released ?? null;
    const holds =
      released !== null &&
      released.decision?.at === decision?.at &&
      records
        .filter(({ rulebook }) => seriesOf(rulebook) === series)
        .every((record) =>
          stillHolds(
            record,
            event,
            indices.find(({ index }) => index === record.rulebook.id),
          ),
        );
    const letStand = released !== null && !holds && state?.standsAgainst === hash;
    const motion = await latestMotion(workspace.db, id);
    const own = rulebooks.filter((rulebook) => seriesOf(rulebook) === series);
    // One index of a series may leave the terms open while those drawn from it merely follow.
    const departure = decision !== null && indices.every((treatment) => departs(treatment, decision.ruling));
    proposals.push({
      ...content,
      id,
      hash,
      released,
      motion,
      letStand,
      stage:
        holds || letStand
          ? "released"
          : stageOf(content, released, motion?.outcome === null && motion.hash === hash),
      rulebooks: own,
      committee: await readCommittee(workspace.db, series),
      preparerIds: state?.preparerIds ?? [],
      departs: departure,
      needsChair:
        departure &&
        event.facts.type === "shares" &&
        own.some(({ powers }) => powers?.some(({ power }) => power === "share-exception")),
      awaits: null,
      today,
      readFrom: world.from,
    });
  }
  const awaiting = proposals.map((proposal) => {
    const leaders = proposal.indices.map(({ follows }) => seriesOfIndex.get(follows ?? ""));
    const leader = proposals.find(
      ({ series, stage }) => series !== proposal.series && leaders.includes(series) && stage !== "released",
    );
    return { ...proposal, awaits: leader?.series ?? null };
  });
  const released = states.flatMap(({ lastOn }) => lastOn ?? []);
  return { proposals: awaiting, lastDay: [lastDay, event.facts.date, ...released].reduce(later) };
}

function stageOf(
  content: SeriesTreatment,
  released: SeriesTreatment | null,
  submitted: boolean,
): TreatmentStage {
  if (submitted) return "in-committee";
  if (
    !content.decision &&
    content.indices.some((treatment) => treatment.latitude?.terms === "needed" && hasEffect(treatment))
  )
    return "undecided";
  if (released) return "outdated";
  return content.decision || content.indices.some(hasEffect) ? "proposed" : "no-change";
}

const MARKET_FIGURES = ["priceDate", "perUsd", "close", "priceOnly"];

export function hashOutcome({ event, series, decision, indices }: Omit<SeriesTreatment, "format">): string {
  const outcomes = indices.filter(hasEffect).map(({ index, reserve, changes }) => ({
    index,
    reserve,
    changes: changes.map(({ effective, move }) => ({
      effective,
      move:
        move.kind === "add" && !move.stated
          ? { ...move, line: { ...move.line, price: "" } }
          : move.kind === "update"
            ? { ...move, figures: { ...move.figures, price: "" } }
            : move,
    })),
  }));
  const plain: unknown = JSON.parse(
    JSON.stringify(outcomes, (key, value: unknown) => (MARKET_FIGURES.includes(key) ? undefined : value)),
  );
  return sha256(canonicalJson({ event: event.id, series, decision, outcomes: plain }));
}
