import { dailyState, readPanels } from "../../governance/daily-data/daily-store";
import { businessDays } from "../../market/business-days";
import { addMonths, dateOf, dateOfDay, monthNumber } from "../../market/calendar-date";
import { lastFigure } from "../../market/panel";
import { WEEKDAYS } from "../data/daily-files";
import { csv } from "../data/made-up-market";
import {
  NORDIC,
  NORDIC_LEVELS,
  nordicHistory,
  nordicMembers,
  nordicRules,
  oldSystemFiles,
} from "../data/nordic-files";
import { DAY, type Cast, type DemoSession, type Scene } from "../demo-session";
import { seatCommittee } from "./governance-scenes";

const COMPARED = 30;

/** An index is brought in as of the close before the demo's daily data begins. */
export function movingInScenes(demo: DemoSession, now: Date): Scene[] {
  const eve = businessDays(dateOf(now), -WEEKDAYS - 1);
  const date = eve.endsWith("-01-01") ? businessDays(eve, -1) : eve;
  const indexId = NORDIC.id;
  async function play(cast: Cast): Promise<void> {
    const { administrator, manager, memberA, memberB } = cast;
    const rulebook = nordicRules(monthNumber(addMonths(dateOf(now).slice(0, 7), 4)));
    await demo.run(administrator, "add-index", { files: { rulebook } });
    await seatCommittee(demo, cast, NORDIC.series);
    const fx = csv("made-up-opening-rate.csv", [{ currency: NORDIC.currency, date, per_usd: NORDIC.perUsd }]);
    await demo.run(manager, "load-daily-data", { files: { fx } });
    const { motionId, hash } = await demo.run(manager, "propose-opening", {
      indexId,
      date,
      levels: { [indexId]: NORDIC_LEVELS },
      files: { members: csv("made-up-members.csv", nordicMembers()), earlier: nordicHistory(date) },
      reason: "Made up for the demo. The closing file and the levels that the old system published.",
    });
    for (const member of [memberA, memberB])
      await demo.run(member, "vote-on-motion", { motionId, choice: "approve" });
    await demo.run(manager, "release-opening", { indexId, hash });
  }
  return [{ at: Date.parse(date) + 2 * DAY, play }];
}

/** Call it once the daily data is loaded. */
export async function runInParallel(demo: DemoSession, { manager }: Cast): Promise<void> {
  const { workspace } = demo;
  const prices = await readPanels(workspace, (await dailyState(workspace)).state.prices);
  const days = prices
    .flatMap((panel) => panel.days)
    .filter((day) => lastFigure(prices, "MN01", day)?.day === day && !dateOfDay(day).endsWith("-01-01"))
    .slice(-COMPARED)
    .map((day) => ({ date: dateOfDay(day), priceOf: (id: string) => lastFigure(prices, id, day)?.value }));
  await demo.run(manager, "load-parallel-run", { indexId: NORDIC.id, files: oldSystemFiles(days) });
}
