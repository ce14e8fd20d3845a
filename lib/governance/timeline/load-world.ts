import type { IndexRecord } from "../../history/index-record";
import { reachesBackTo } from "../../history/treat-event";
import { addDays, type CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { Market } from "../../market/market-at";
import type { MarketEvent } from "../../market/market-event";
import type { Rulebook } from "../../rulebook/rulebook";
import { rulesOn } from "../../rulebook/rule-versions";
import { fileOf, readStoredRules, versionsOf, withAssumptions } from "../rulebooks/stored-rules";
import type { Workspace } from "../workspace";
import { knownEvents } from "../events/recorded-events";
import { loadFacts } from "./load-facts";
import { inForceFrom, loadRecord, publicReviews } from "./load-record";

/** Everything public that bears on the indices from some day on. */
export interface World {
  /** The day from which it was read. */
  from: CalendarDate;
  market: Market;
  /** Every index that has had a review made public and is not retired, under the rules in force on a day. */
  recordsOn: (day: CalendarDate) => IndexRecord[];
}

/**
 * It reaches back to the review that was in force before the day, and no further, however long the indices have run.
 * The file of the review before that shows which share counts a corporate action has replaced.
 */
export async function loadWorld(workspace: Workspace, from: CalendarDate): Promise<World> {
  const eve = addDays(from, -1);
  const byIndex = [...groupBy(await publicReviews(workspace), ({ indexId }) => indexId)].sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  const stored = await readStoredRules(workspace, null);
  const indices: {
    record: Pick<IndexRecord, "reviews" | "steps">;
    rulesOn: (day: CalendarDate) => Rulebook;
  }[] = [];
  for (const [indexId, reviews] of byIndex) {
    const versions = versionsOf(stored, fileOf(stored, indexId));
    const known = new Map<Rulebook, Rulebook>();
    indices.push({
      record: await loadRecord(workspace, indexId, inForceFrom(reviews, eve)),
      rulesOn(day) {
        const rules = rulesOn(versions, day);
        return known.get(rules) ?? (known.set(rules, withAssumptions(stored, rules)).get(rules) as Rulebook);
      },
    });
  }
  const facts = await loadFacts(
    workspace,
    byIndex.flatMap(([, reviews]) => inForceFrom(reviews, eve, 1)),
    eve,
  );
  return {
    from,
    market: Market.of(facts),
    recordsOn: (day) =>
      indices
        .map((index) => ({ ...index.record, rulebook: index.rulesOn(day) }))
        .filter(({ rulebook }) => !rulebook.retired),
  };
}

/** Enough of the world to treat some events in. `ruled` are the days that rulings have set for them. */
export async function loadWorldFor(
  workspace: Workspace,
  events: readonly MarketEvent[],
  ruled: readonly CalendarDate[] = [],
): Promise<World> {
  const relists = events.some(({ type }) => type === "relisting");
  const others = [...events, ...(relists ? await knownEvents(workspace) : []).map(({ facts }) => facts)];
  const [from = "2200-12-31"] = [...events.map((event) => reachesBackTo(event, others)), ...ruled].sort();
  return loadWorld(workspace, from);
}
