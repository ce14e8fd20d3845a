import { expect, onTestFinished, test, vi } from "vitest";
import { packJson } from "../../ledger/blobs";
import { addDays, dayNumber, isWeekend } from "../../market/calendar-date";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { afterMarch } from "../../testing/event-desk";
import { ids, range } from "../../testing/market";
import { calculateDraft, continueDraft } from "../levels/calculate-draft";
import { draftLevels } from "../levels/draft-levels";
import { sourcesOf } from "../levels/level-sources";
import { latestPublication } from "../levels/publications";

const INDEX = "korea-tech-20";

test("each day goes on from stored state, equals a calculation from the base, and notices an earlier change", async () => {
  const d = await afterMarch();
  const { workspace, db } = d;
  const load = (tables) => loadDaily(d.context("manager"), tables);
  let loadedTo = "2026-03-22";
  async function publishTo(date) {
    const days = range(1, dayNumber(date) - dayNumber(loadedTo)).map((count) => addDays(loadedTo, count));
    const price = (id, day) => 1 + ((dayNumber(day) * Number(id.slice(1))) % 17) / 100;
    d.setDay((loadedTo = date));
    const prices = days.flatMap((day) =>
      isWeekend(dayNumber(day))
        ? []
        : ids(range(1, 30)).map((id) => ({ id, date: day, price: price(id, day) })),
    );
    await load({ prices });
    await publishDaily(d.context("manager"));
    const last = await latestPublication(db, INDEX);
    const given = { sources: await sourcesOf(workspace, last), published: null, until: date };
    const { series } = await calculateDraft.run(given, { blobs: workspace.blobs, report() {} });
    expect(series.seriesHash).toBe(last.seriesHash);
    return last;
  }
  const continued = vi.spyOn(continueDraft, "run");
  onTestFinished(() => continued.mockRestore());
  const resumedAt = () => continued.mock.lastCall[0].sources.resume.month;

  await d.record({ type: "delisting", id: "C02" });
  await d.decide({ kind: "terms", effective: "2026-04-20" });
  await d.pass();
  await publishTo("2026-04-30");
  await publishTo("2026-05-29");
  expect(resumedAt()).toBe("2026-04");
  // The reserve that replaces C03 joins at a close from before the stored state.
  await d.record({ type: "delisting", id: "C03", announcedOn: "2026-05-25", date: "2026-06-01" });
  await d.decide({ kind: "terms", effective: "2026-06-01" });
  await d.pass();
  const june = await publishTo("2026-06-01");
  const next = await publishTo("2026-06-02");
  expect([resumedAt(), next.resumeHash]).toEqual(["2026-06", june.resumeHash]);
  const [was, now] = await Promise.all(
    [june, next].map(({ inputsHash }) => workspace.blobs.json(inputsHash)),
  );
  expect(packJson({ ...now, load: was.load }).hash).toBe(june.inputsHash);

  const restatedFrom = async () => (await draftLevels(workspace, INDEX)).restated.dates[0];
  await load({ prices: [{ id: "C01", date: "2026-05-12", price: 2 }] });
  expect([await restatedFrom(), resumedAt()]).toEqual(["2026-05-12", "2026-05"]);
  await d.record({ type: "split", id: "C04", ratio: 2, announcedOn: "2026-03-24", date: "2026-03-26" });
  await d.pass();
  expect(await restatedFrom()).toBe("2026-03-26");
});
