import { dueRecalculation } from "../../governance/levels/recalculation";
import { everyRulebook } from "../../governance/rulebooks/current-rulebook";
import { loadTimeline } from "../../governance/timeline/load-timeline";
import { addDays, dateOf } from "../../market/calendar-date";
import { compositionOn, type Step } from "../../market/composition";
import { madeUpDays, type MadeUpDays } from "../data/daily-files";
import { HOUR, type Cast, type DemoSession } from "../demo-session";
import { csv } from "../data/made-up-market";

const RESTATED = "korea-tech-20";

/** Loads made-up daily data up to yesterday, and publishes all but its last day. Call it after the last release. */
export async function seedLevels(demo: DemoSession, cast: Cast, now: Date): Promise<void> {
  const { workspace } = demo;
  const timelines = new Map<string, Step[]>();
  for (const { id, reviewedWith } of await everyRulebook(workspace))
    if (!reviewedWith) timelines.set(id, await loadTimeline(workspace, id));
  const { dates, prices, files } = madeUpDays([...timelines.values()], addDays(dateOf(now), -1));
  const through = dates.filter((date) => !date.endsWith("-01-01")).at(-2);
  const indexIds = [...timelines].flatMap(([id, [first]]) =>
    first && through && first.effective <= through ? id : [],
  );
  if (indexIds.length === 0) return;

  // Two prices are left out, to be flagged, and one is wrong, to be corrected.
  const heldOn = (date = "", position: number): MadeUpDays["prices"][number] | undefined => {
    const line = [...compositionOn(timelines.get(RESTATED) ?? [], date).values()].filter(
      (own) => !own.suspended,
    )[position];
    return prices.find((row) => row.id === line?.id && row.date === date);
  };
  const [missing, wrong] = [[heldOn(dates.at(-9), 7), heldOn(dates.at(-1), 9)], heldOn(dates.at(-4), 0)];
  const rows = prices.flatMap((row) =>
    missing.includes(row)
      ? []
      : `${row.id},${row.date},${row === wrong ? (row.price * 1.1).toPrecision(6) : row.price}\n`,
  );
  const first = { name: "made-up-prices.csv", bytes: Buffer.from(`id,date,price\n${rows.join("")}`) };

  demo.at(now.getTime() - 2 * HOUR);
  const { manager, memberA, memberB } = cast;
  await demo.run(manager, "load-daily-data", { files: { prices: first, ...files } });
  await demo.run(manager, "publish-levels", { indexIds, through });
  if (!wrong) return;

  await demo.run(manager, "load-daily-data", { files: { prices: csv("made-up-correction.csv", [wrong]) } });
  for (const indexId of indexIds.filter((id) =>
    compositionOn(timelines.get(id) ?? [], wrong.date).has(wrong.id),
  )) {
    const hash = (await dueRecalculation(workspace, indexId))?.hash;
    if (!hash) continue;
    const reason = "Made up for the demo. The vendor sent one close 10% too high, and has corrected it.";
    const { motionId } = await demo.run(manager, "propose-recalculation", {
      indexId,
      hash,
      reason,
      statement: "Made up for the demo. One closing price was wrong, and has been corrected.",
    });
    for (const member of [memberA, memberB])
      await demo.run(member, "vote-on-motion", { motionId, choice: "approve" });
    await demo.run(manager, "release-recalculation", { indexId, hash });
  }
}
