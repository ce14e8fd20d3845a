import { z } from "zod";
import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
import { nextSeq } from "../../ledger/read-entries";
import { basesOf, pointsOf } from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import { homeOf } from "../../rulebook/home-currency";
import type { Rulebook } from "../../rulebook/rulebook";
import { counted, day, indexLevel } from "../../wording/format";
import type { Context } from "../command";
import { closeMotion } from "../committees/motion";
import { lastLoad } from "../daily-data/daily-store";
import { lastChange } from "../events/policy";
import { calendarDate, identifier } from "../fields";
import { Refusal, refuseIf } from "../refusal";
import { packForDraft } from "../trackers/pack-issues";
import { hashesOf, storeTrackerIssues, type PackedIssue } from "../trackers/tracker-issue";
import type { Draft } from "./draft-levels";
import { planDay, type DayPlan } from "./plan-day";
import { requireLatest, savePublication } from "./publications";
import { recalculationSubject } from "./recalculation";

/** Trackers have no use for the opens of years gone by, so a long run of days gets files for only so many of its last. */
const DAYS_WITH_FILES = 5;

const BASE = "Give a base value from 1 to 1,000,000.";

export const PublishOptions = z.object({
  through: calendarDate.optional(),
  /** For an index's first levels. */
  base: z
    .preprocess(
      (written: number | string) =>
        typeof written === "string" ? written.replace(/,(?=\d{3}\b)/g, "") : written,
      z.coerce.number(BASE).min(1, BASE).max(1e6, BASE),
    )
    .optional(),
  from: calendarDate.optional(),
});

export const Publishing = PublishOptions.extend({
  /** The last load of daily data that whoever publishes has seen. */
  load: z.int().optional(),
  /** The hashes of the series that they were shown. */
  seen: z.array(identifier).max(200).optional(),
});

export interface Planned extends DayPlan {
  family: Rulebook;
}

type Write = (tx: Queries, at: Date) => Promise<LogEvent[]>;

/** Plans each index. `pack` then makes the files of those that can be published, and gives what writes it all. */
export async function preparePublication(
  { workspace, actor }: Context,
  families: readonly Rulebook[],
  { load, seen, ...options }: z.output<typeof Publishing>,
): Promise<{ plans: Planned[]; pack: () => Promise<Write> }> {
  const unchanged = await guardAgainstChange(workspace.db);
  if (load !== undefined && load !== (await lastLoad(workspace.db)))
    throw new Refusal("conflict", "More daily data has been loaded since. Check the levels again.");
  const plans: Planned[] = [];
  for (const family of new Map(families.map((own) => [own.id, own])).values()) {
    const plan = await planDay(workspace, family.id, options);
    const { last, series } = plan.draft;
    if (last && (options.base ?? options.from) !== undefined)
      throw new Refusal("invalid", `${family.name} has its base already, from ${day(last.from)}.`);
    if (seen && !plan.obstacle && !seen.includes(series.seriesHash))
      throw new Refusal("conflict", `The levels of ${family.name} have changed since. Check them again.`);
    plans.push({ ...plan, family });
  }
  return { plans, pack: () => pack({ workspace, actor }, plans, unchanged) };
}

async function pack(
  { workspace, actor }: Context,
  plans: readonly Planned[],
  unchanged: (tx: Queries) => Promise<void>,
): Promise<Write> {
  const ready: (Planned & { issues: PackedIssue[] })[] = [];
  for (const plan of plans.filter(({ obstacle }) => !obstacle)) {
    const { family, draft } = plan;
    const dates = draft.newDates.slice(-DAYS_WITH_FILES);
    ready.push({
      ...plan,
      issues: await packForDraft(workspace, family, draft, draft.last?.version ?? 1, dates),
    });
  }

  return async (tx, at) => {
    for (const { family, draft } of ready) await requireLatest(tx, family.id, draft.last);
    await unchanged(tx);
    const batch = await nextSeq(tx);
    const events: LogEvent[] = [];
    for (const { family, draft, issues } of ready) {
      await storeTrackerIssues(tx, issues, batch, at);
      const { version, engine } = await savePublication(tx, draft, draft.last, { actor, at });
      if (draft.last) await closeMotion(tx, recalculationSubject(draft.last), "void", at);
      events.push(entryOf(family, draft, { version, engine, files: hashesOf(issues) }));
    }
    return events;
  };
}

/** For the transaction of a command that has passed the gate: an event that was recorded meanwhile could hold its days. */
export async function guardAgainstChange(db: Queries): Promise<(tx: Queries) => Promise<void>> {
  const seen = await lastChange(db);
  return async (tx) =>
    refuseIf(
      (await lastChange(tx)) === seen ? null : "Something else was recorded at the same moment. Try again.",
    );
}

function entryOf(
  family: Rulebook,
  draft: Draft,
  made: { version: number; engine: number; files: Record<string, string> },
): LogEvent {
  const { lastMonths, newDates, newFlags: flags, series, inputs } = draft;
  const [currency = "USD"] = basesOf(lastMonths, WHOLE, homeOf(family));
  const days = newDates.length > 0 ? counted(newDates.length, "day") : "more variants";
  return {
    action: "publish-levels",
    summary: `Published ${days} of levels of ${family.name}${flags.length > 0 ? `, with ${counted(flags.length, "warning")}` : ""}`,
    indexId: family.id,
    after: `${indexLevel(pointsOf(lastMonths, WHOLE, `capital ${currency}`).at(-1)?.value ?? NaN)} on ${day(series.through)}`,
    details: { ...made, series: series.seriesHash, inputs: inputs.hash },
  };
}
