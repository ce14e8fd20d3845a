import Papa from "papaparse";
import { expect, test } from "vitest";
import { verifyPack } from "../../evidence/verify-pack";
import { packCapping } from "../../papers/pack-capping";
import { evidencePack, reviewFile } from "../../papers/review-downloads";
import { membershipOn } from "../../queries/indices/membership";
import { driftView } from "../../queries/levels/drift-view";
import { levelStanding } from "../../queries/levels/level-standing";
import { levelView } from "../../queries/levels/level-view";
import { trackerFile } from "../../queries/levels/tracker-files";
import { writeRulebook } from "../../rulebook/write-rulebook";
import { REASON } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { afterMarch } from "../../testing/event-desk";
import { ids, koreanLine } from "../../testing/market";
import { currentRulebook } from "../rulebooks/current-rulebook";
import { editedRules } from "../rulebooks/edited-rules";

const RULES = `id: top
selection: { count: 4 }
weightings:
  - { id: top-equal, name: Top Equal, weighting: equal }
  - { id: top-capped, name: Top Capped, capping: { company: 40% }, clause: "5.3" }`;
const IDS = ids([1, 2, 3, 4, 5]);
const CAPS = [600, 200, 100, 100, 50];
const add = (c, text) =>
  c.run("admin", "add-index", { files: { rulebook: { name: "own.yaml", bytes: Buffer.from(text) } } });
const rowsOf = ({ bytes }) => Papa.parse(bytes.toString(), { header: true, skipEmptyLines: true }).data;
const weightsOf = (lines) =>
  lines.toSorted((a, b) => (a.id < b.id ? -1 : 1)).map(({ weight }) => Number(Number(weight).toFixed(9)));

async function desk(rules = RULES) {
  const tables = {
    securities: IDS.map((id, place) => koreanLine(id, CAPS[place])),
    cappingPrices: IDS.map((id) => ({ id, price: 1 })),
  };
  const c = await afterMarch(tables, "top", { beforeOpening: (own) => add(own, rules) });
  return {
    ...c,
    weights: async (index, date) => weightsOf((await membershipOn(c.workspace, index, date)).lines),
    /** C01 closes at the price given, and the others at 1. */
    async publish(prices) {
      c.setDay(Object.keys(prices).at(-1));
      await loadDaily(c.context("manager"), {
        prices: Object.entries(prices).flatMap(([date, price]) =>
          IDS.map((id) => ({ id, date, price: id === "C01" ? price : 1 })),
        ),
      });
      await publishDaily(c.context("manager"), "top");
    },
  };
}

test("one review and one vote release every weighting, and each has its own files and levels", async () => {
  const d = await desk();
  const review = await d.review();
  const manager = d.context("manager");
  expect(weightsOf(review.result.lines)).toEqual([0.6, 0.2, 0.1, 0.1]);
  const file = (stem) => reviewFile(manager, review.id, `${stem}-constituents.csv`);
  expect(weightsOf(rowsOf(await file("top-equal")))).toEqual([0.25, 0.25, 0.25, 0.25]);
  expect(weightsOf(rowsOf(await file("top-capped")))).toEqual([0.4, 0.3, 0.15, 0.15]);
  expect(JSON.stringify(packCapping(review))).toContain("No company may weigh more than 40%, rule 5.3");
  expect(verifyPack("pack.zip", (await evidencePack(manager, review.id)).bytes).verified).toBe(true);

  // New shares move the weights that go by a cap, and not the equal ones.
  await d.record({ type: "shares", id: "C02", shares: String(Number(review.result.lines[1].shares) * 2) });
  await d.pass();
  expect(await d.weights("top-equal", "2026-07-01")).toEqual([0.25, 0.25, 0.25, 0.25]);
  expect((await d.weights("top-capped", "2026-07-01"))[1]).toBeCloseTo(0.6 / 1.3, 8);

  await d.publish({ "2026-04-14": 1, "2026-04-15": 1.1 });
  for (const [indexId, weight] of Object.entries({ top: 0.6, "top-equal": 0.25, "top-capped": 0.4 })) {
    expect((await levelStanding(manager, indexId)).published.value).toBeCloseTo(1000 + 100 * weight, 8);
    const close = rowsOf(await trackerFile(manager, { indexId, date: "2026-04-15", kind: "close" }));
    expect(weightsOf(close)[0]).toBeCloseTo((1.1 * weight) / (1 + 0.1 * weight), 8);
  }
});

test("a weighting's id is its own, its limits need their own determination, and no rule change drops it", async () => {
  const d = await desk(RULES.replace("40%", "20%"));
  expect((await d.items()).filter(({ kind }) => kind === "determination")).toMatchObject([
    { title: "weights beyond the cap in Top Capped" },
  ]);
  await expect(add(d, "id: top-equal")).rejects.toThrow("already an index with the id top-equal");
  await expect(add(d, "id: other\nweightings: [{ id: geis }]")).rejects.toThrow("the id geis");
  const base = await currentRulebook(d.workspace, "top");
  const read = (rules) => d.workspace.rulebooks.read("edited.yaml", writeRulebook(rules));
  expect(editedRules(base, read(base)).weightings).toEqual(base.weightings);
  expect(() => editedRules(base, read({ ...base, weightings: base.weightings.slice(1) }))).toThrow(
    "cannot add or remove",
  );
});

test("a breach opens a re-weighting, which restores one index's limit and moves no level", async () => {
  const d = await desk();
  const manager = d.context("manager");
  const open = async (indexId, date = "2026-04-20") =>
    d.turnToEvent(
      (await d.run("manager", "open-reweighting", { indexId, date, reason: REASON })).eventIds[0],
    );
  await expect(open("top-capped")).rejects.toThrow("Publish the levels of Top Capped first");
  await d.publish({ "2026-04-14": 1, "2026-04-15": 1.2 });
  const view = await levelView(manager, "top-capped", {});
  expect((await driftView(d.workspace, view, view.own.capping)).limits).toMatchObject([
    { holds: false, after: expect.closeTo(0.48 / 1.08, 9) },
  ]);

  await expect(open("top-capped", "2026-04-15")).rejects.toThrow("Choose a weekday after 15 Apr 2026");
  await open("top-capped");
  await expect(open("top-capped")).rejects.toThrow("already");
  await expect(d.publish({ "2026-04-16": 1.2, "2026-04-17": 1.2, "2026-04-20": 1.2 })).rejects.toThrow(
    "“Extra re-weighting of Top Capped” takes effect on 20 Apr 2026, and has not been released",
  );
  await d.pass();
  await publishDaily(manager, "top");
  expect(await d.weights("top-capped", "2026-04-20")).toEqual([0.4, 0.3, 0.15, 0.15]);
  expect((await d.weights("top-equal", "2026-04-20"))[0]).toBeCloseTo(0.3 / 1.05, 8);
  expect((await levelStanding(manager, "top-capped")).published).toMatchObject({
    date: "2026-04-20",
    value: expect.closeTo(1080, 8),
  });
  expect(await d.log({ action: "record-event" })).toMatchObject([{ reason: REASON }]);
});
