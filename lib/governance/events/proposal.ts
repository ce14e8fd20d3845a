import { ENGINE_VERSION } from "../../engine/review-result";
import { treatEvent } from "../../events/treat-event";
import { departs, hasEffect, type Treatment } from "../../events/treatment";
import { canonicalJson, sha256 } from "../../ledger/hash";
import type { CalendarDate } from "../../market/calendar-date";
import type { Rulebook } from "../../rulebook/rulebook";
import { upgradeSince } from "../../versions/upgrade-since";
import type { Upgrade } from "../../wording/explain-upgrade";
import { reviewedNames } from "../../wording/name-cut";
import { readCommittee, seriesOf, type Committee } from "../committees/committee";
import { latestMotion, type Motion } from "../committees/motion";
import { readClocks } from "../rulebooks/today";
import type { Workspace } from "../workspace";
import { loadRecords, recordsFor, type Records } from "./load-records";
import { treatmentId, whyMisdated, type SeriesTreatment, type StoredEvent } from "./stored-event";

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
  /** The series whose release must come first. */
  awaits: string | null;
  today: CalendarDate;
}

/** Set if a proposal differs from what an earlier version released, and no new decision accounts for that. */
export function upgradeBehind({ released, stage, decision }: Proposal): Upgrade | null {
  return released && stage !== "released" && released.decision?.at === decision?.at
    ? upgradeSince(released)
    : null;
}

export function earliestDay({ facts }: Pick<StoredEvent, "facts">): CalendarDate {
  return facts.announcedOn < facts.date ? facts.announcedOn : facts.date;
}

export function treat(
  records: Records,
  event: Pick<StoredEvent, "id" | "facts" | "treatments">,
): Promise<Treatment[]> {
  const others = records.events.filter(({ id }) => id !== event.id).map(({ facts }) => facts);
  return treatEvent(event.facts, recordsFor(records, event), { ...records.market, events: others });
}

/** One proposal for each series that the event touches or has touched. This heeds no embargo. */
export async function proposalsFor(
  workspace: Workspace,
  event: StoredEvent,
  given?: Records,
): Promise<Proposal[]> {
  const records = given ?? (await loadRecords(workspace, earliestDay(event)));
  const treatments = event.withdrawn || whyMisdated(event) ? [] : await treat(records, event);
  const rulebooks = records.indices.map(({ rulebook }) => rulebook);
  const seriesOfIndex = new Map(rulebooks.map((rulebook) => [rulebook.id, seriesOf(rulebook)]));
  const names = new Map(rulebooks.map((rulebook) => [rulebook.id, reviewedNames(rulebook)]));
  const touched = [
    ...treatments.flatMap(({ index }) => seriesOfIndex.get(index) ?? []),
    ...event.treatments.map(({ series }) => series),
  ];

  const { todayOf } = await readClocks(workspace);
  const proposals: Proposal[] = [];
  for (const series of [...new Set(touched)].sort()) {
    const state = event.treatments.find((candidate) => candidate.series === series);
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
    const released = state?.releasedHash
      ? await workspace.blobs.json<SeriesTreatment>(state.releasedHash)
      : null;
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
      stage: stageOf(content, released, motion?.outcome === null && motion.hash === hash, today),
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
    });
  }
  return proposals.map((proposal) => {
    const leaders = proposal.indices.map(({ follows }) => seriesOfIndex.get(follows ?? ""));
    const leader = proposals.find(
      ({ series, stage }) => series !== proposal.series && leaders.includes(series) && stage !== "released",
    );
    return { ...proposal, awaits: leader?.series ?? null };
  });
}

function stageOf(
  content: SeriesTreatment,
  released: SeriesTreatment | null,
  submitted: boolean,
  today: CalendarDate,
): TreatmentStage {
  // Who joined, who left and how they were capped stands once it has taken effect. A wrong figure can still be put right.
  const reviewed = content.indices
    .filter(({ reasons }) => reasons.some(({ kind }) => kind === "newer-review"))
    .map(({ index }) => index);
  const standing = released && {
    ...released,
    indices: released.indices.filter(({ index }) => !reviewed.includes(index)),
  };
  if (standing && hashOutcome(standing, today) === hashOutcome(content, today)) return "released";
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

function hashOutcome(
  { event, series, decision, indices }: SeriesTreatment,
  after: CalendarDate = "",
): string {
  const ahead = indices.map(({ changes, reserve, ...rest }) => ({
    ...rest,
    changes: changes.filter(
      ({ effective, move }) =>
        effective > after ||
        move.kind === "action" ||
        (move.kind === "update" && !move.figures.cappingFactor),
    ),
    reserve: reserve && reserve.effective > after ? reserve : undefined,
  }));
  const outcomes = ahead.filter(hasEffect).map(({ index, reserve, changes }) => ({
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
