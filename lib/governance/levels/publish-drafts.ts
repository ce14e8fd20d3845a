import { z } from "zod";
import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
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
import type { Draft } from "./draft-levels";
import { planDay, type DayPlan } from "./plan-day";
import { requireLatest, savePublication } from "./publications";
import { recalculationSubject } from "./recalculation";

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

/** Plans each index, and gives what publishes those that can be. Nothing of it is written until then. */
export async function preparePublication(
  { workspace, actor }: Context,
  families: readonly Rulebook[],
  { load, seen, ...options }: z.output<typeof Publishing>,
): Promise<{ plans: Planned[]; write: (tx: Queries, at: Date) => Promise<LogEvent[]> }> {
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
  const ready = plans.filter(({ obstacle }) => !obstacle);

  async function write(tx: Queries, at: Date): Promise<LogEvent[]> {
    for (const { family, draft } of ready) await requireLatest(tx, family.id, draft.last);
    await unchanged(tx);
    const events: LogEvent[] = [];
    for (const { family, draft } of ready) {
      const { version, engine } = await savePublication(tx, draft, draft.last, { actor, at });
      if (draft.last) await closeMotion(tx, recalculationSubject(draft.last), "void", at);
      events.push(entryOf(family, draft, version, engine));
    }
    return events;
  }
  return { plans, write };
}

/** For the transaction of a command that has passed the gate: an event that was recorded meanwhile could hold its days. */
export async function guardAgainstChange(db: Queries): Promise<(tx: Queries) => Promise<void>> {
  const seen = await lastChange(db);
  return async (tx) =>
    refuseIf(
      (await lastChange(tx)) === seen ? null : "Something else was recorded at the same moment. Try again.",
    );
}

function entryOf(family: Rulebook, draft: Draft, version: number, engine: number): LogEvent {
  const { lastMonths, newDates, newFlags: flags, series, inputs } = draft;
  const [currency = "USD"] = basesOf(lastMonths, WHOLE, homeOf(family));
  const days = newDates.length > 0 ? counted(newDates.length, "day") : "more variants";
  return {
    action: "publish-levels",
    summary: `Published ${days} of levels of ${family.name}${flags.length > 0 ? `, with ${counted(flags.length, "flag")}` : ""}`,
    indexId: family.id,
    after: `${indexLevel(pointsOf(lastMonths, WHOLE, `capital ${currency}`).at(-1)?.value ?? NaN)} on ${day(series.through)}`,
    details: { version, engine, series: series.seriesHash, inputs: inputs.hash },
  };
}
