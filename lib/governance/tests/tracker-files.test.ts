import Papa from "papaparse";
import { expect, test } from "vitest";
import { tellFiles } from "../../notify/tell-files";
import { trackerDays, trackerFile } from "../../queries/levels/tracker-files";
import { REASON, STANDARD } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { afterMarch } from "../../testing/event-desk";
import { ladder } from "../../testing/market";
import { dueRecalculation } from "../levels/recalculation";
import { reissueOpens } from "../trackers/reissue";

const indexId = "korea-tech-20";
const [THU, FRI, MON] = [16, 17, 20].map((day) => `2026-04-${day}`);

/** Every line closes at 1, but for C01 at 1.2 from Friday. */
async function desk() {
  const c = await afterMarch();
  const manager = c.context("manager");
  const file = (date, kind, issue) => trackerFile(manager, { indexId, date, kind, issue });
  const rows = async (...which) =>
    Papa.parse((await file(...which)).bytes.toString(), { header: true, skipEmptyLines: true }).data;
  return {
    ...c,
    file,
    rows,
    row: async (id, ...which) => (await rows(...which)).find((own) => own.id === id),
    issues: async () =>
      (await trackerDays(manager, { indexId })).days.map(
        ({ date, issue, version, superseded }) =>
          `${date} ${issue} v${version}${superseded ? " superseded" : ""}`,
      ),
    async publish(...dates) {
      c.setDay(dates.at(-1));
      const price = (id, date) => (id === "C01" && date >= FRI ? 1.2 : 1);
      const prices = dates.flatMap((date) =>
        ladder(30).map(({ id }) => ({ id, date, price: price(id, date) })),
      );
      await loadDaily(manager, { prices });
      await publishDaily(manager);
    },
  };
}

const levelOf = (rows) =>
  rows.reduce(
    (sum, row) => sum + (row.price / row.per_usd) * row.shares * row.investability * row.capping_factor,
    0,
  ) / rows[0].divisor;

test("the open has the night's changes and gives the closing level, and a late release issues it again", async () => {
  const d = await desk();
  const weight = Number((await d.review()).result.lines.find(({ id }) => id === "C01").weight);
  const level = 1000 * (1 + weight * 0.2);
  await d.db.webhook.create({
    data: {
      id: "hook",
      name: "Feed",
      url: "https://feed.example.test",
      secret: "whsec_",
      createdAt: new Date(),
    },
  });
  await d.record({ type: "split", id: "C01", ratio: 1.5 });
  await d.pass();
  await d.record({ type: "split", id: "C03", ratio: 2, date: "2026-04-28" });
  await d.pass();
  await d.record({ type: "delisting", id: "C02" });
  await d.decide({ kind: "terms", effective: MON, price: "0" });
  await d.publish(THU, FRI);

  expect(await d.row("C01", FRI, "close")).toMatchObject({ price: "1.2", shares: "9999" });
  const split = await d.row("C01", FRI, "open");
  expect([Number(split.price), split.shares, split.effective_date]).toEqual([
    expect.closeTo(0.8, 12),
    "14999",
    MON,
  ]);
  for (const kind of ["close", "open"]) expect(levelOf(await d.rows(FRI, kind))).toBeCloseTo(level, 6);
  expect((await d.rows(FRI, "events")).map((row) => `${row.effective_date} ${row.id}`)).toEqual([
    `${MON} C01`,
    "2026-04-28 C03",
  ]);
  await expect(d.file(FRI, "pro-forma")).rejects.toThrow("No pro-forma file");

  const { weight: lost } = await d.row("C02", FRI, "close");
  await d.pass();
  for (let round = 0; round < 2; round++) await reissueOpens(d.workspace);
  expect(await d.issues()).toEqual([`${FRI} 2 v1`, `${FRI} 1 v1 superseded`, `${THU} 1 v1`]);
  expect((await d.file(FRI, "open", 1)).name).toMatch(/^SUPERSEDED/);
  const open = await d.rows(FRI, "open");
  expect(open.map(({ id }) => id)).not.toContain("C02");
  expect(levelOf(open) + Number(open[0].written_down)).toBeCloseTo(level, 6);
  // The split was rounded to a whole share first.
  expect(Number(open[0].written_down)).toBeCloseTo(level * lost, 3);

  for (let round = 0; round < 2; round++)
    await tellFiles(d.workspace, { address: "https://gw.example.test" });
  const told = await d.db.delivery.findMany({
    where: { type: "files.ready" },
    orderBy: { createdAt: "asc" },
  });
  expect(
    told.map(({ body }) => JSON.parse(body).data.days.map(({ date, issue }) => `${date} ${issue}`)),
  ).toEqual([[`${THU} 1`, `${FRI} 1`], [`${FRI} 2`]]);
});

test("a recalculation reissues the days that it restates, and the open before a late event", async () => {
  const d = await desk();
  await d.publish(THU, FRI, MON);
  await d.record({ type: "split", id: "C02", ratio: 2 });
  await d.pass();
  const given = { indexId, hash: (await dueRecalculation(d.workspace, indexId)).hash };
  const { motionId } = await d.run("manager", "propose-recalculation", { ...given, reason: REASON });
  for (const who of ["ann", "ben"]) await d.run(who, "vote-on-motion", { motionId, choice: "approve" });
  await d.run("manager", "release-recalculation", given);
  expect(await d.issues()).toEqual([
    ...[MON, FRI].flatMap((date) => [`${date} 2 v2`, `${date} 1 v1 superseded`]),
    `${THU} 1 v1`,
  ]);
  expect(await d.row("C02", FRI, "open")).toMatchObject({ price: "0.5", shares: "19996" });
});

test("a review is in the pro-forma once it is announced, at the day's prices", async () => {
  const d = await desk();
  d.setDay("2026-09-07");
  const securities = ladder(30, { 22: { shares: 20_000 } });
  await d.open({ ...STANDARD, securities, members: undefined }, { month: "2026-09" });
  await d.approve();
  await d.publish("2026-09-08");
  await expect(d.file("2026-09-08", "pro-forma")).rejects.toThrow("No pro-forma file");
  await d.announce("2026-09-11");
  await d.publish("2026-09-09");
  const { lines } = (await d.review()).result;
  const weightOf = (id) => Number(lines.find((line) => line.id === id).weight);
  const joiner = await d.row("C22", "2026-09-09", "pro-forma");
  expect(joiner).toMatchObject({ status: "INDICATIVE", effective_date: "2026-09-21" });
  expect(Number(joiner.weight)).toBeCloseTo(weightOf("C22") / (1 + weightOf("C01") * 0.2), 9);
  expect(await d.row("C22", "2026-09-09", "open")).toBeUndefined();
});
