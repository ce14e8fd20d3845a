import Papa from "papaparse";
import { expect, test } from "vitest";
import { dueRecalculation } from "../../governance/levels/recalculation";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { ladder } from "../../testing/market";
import { contributors, GROUPINGS } from "./contributors";
import { driftView } from "./drift-view";
import { levelFile } from "./level-files";
import { levelStanding } from "./level-standing";
import { levelView } from "./level-view";
import { dueView } from "./versions-view";

const INDEX = "korea-tech-20";
const [MON, TUE, WED] = [23, 24, 25].map((day) => `2026-03-${day}`);

test("the pages and files of a version show what was published, whatever is loaded later", async () => {
  const { workspace, context, run, open, release, setDay } = await committee();
  await open({ ...STANDARD, securities: ladder(30, { 1: { name: "=1+1" } }) });
  const { lines } = (await release()).result;
  setDay("2026-03-27");
  const manager = context("manager");
  const price = (id, date) => (id === "C01" ? { [MON]: 1, [TUE]: 1.8, [WED]: 3.3 }[date] : 1);
  const prices = lines.flatMap(({ id }) =>
    [MON, TUE, WED].map((date) => ({ id, date, price: price(id, date) })),
  );
  await loadDaily(manager, {
    prices: prices.filter(({ id, date }) => id !== "C02" || date !== WED),
    dividends: [0.06, 0.04].map((amount) => ({
      id: "C03",
      ex_date: TUE,
      amount,
      withholding: amount === 0.06 ? 0.5 : 0,
    })),
  });
  await run("manager", "set-tolerances", { indexId: INDEX, line: 100, level: 10, reason: REASON });
  expect((await levelStanding(manager, INDEX)).ready).toMatchObject({
    days: 3,
    flags: [{ date: WED, kind: "missing-price", subjects: ["C02"] }],
  });
  await publishDaily(manager);

  const weight = (id) => Number(lines.find((line) => line.id === id).weight);
  const view = (query = {}) => levelView(manager, INDEX, query);
  expect((await contributors(workspace, await view(), "company"))[0]).toMatchObject({
    id: "C01",
    contribution: expect.closeTo(2.3 * weight("C01"), 9),
  });
  for (const [by] of GROUPINGS) {
    const rows = await contributors(workspace, await view({ variant: "net" }), by);
    expect(rows.reduce((total, { contribution }) => total + contribution, 1)).toBeCloseTo(
      (1 + 2.3 * weight("C01")) / (1 - 0.07 * weight("C03")),
      9,
    );
  }
  expect(
    (await driftView(workspace, await view(), { ...(await view()).own.capping, company: "0.14" })).rows[0],
  ).toMatchObject({
    company: "C01",
    last: expect.closeTo((3.3 * weight("C01")) / (1 + 2.3 * weight("C01")), 9),
    daysOver: 1,
  });

  await loadDaily(manager, { prices: [{ id: "C01", date: WED, price: 2 }] });
  const { causes, differences } = await dueView(workspace, await view());
  expect(causes).toMatchObject([{ text: "Prices: C01 on 25 Mar 2026 was corrected from 3.3 to 2" }]);
  expect(differences.map(({ differs }) => differs)).toEqual([false, false, true]);
  const given = { indexId: INDEX, hash: (await dueRecalculation(workspace, INDEX)).hash };
  const { motionId } = await run("manager", "propose-recalculation", { ...given, reason: REASON });
  for (const who of ["ann", "ben"]) await run(who, "vote-on-motion", { motionId, choice: "approve" });
  await run("manager", "release-recalculation", given);

  const rows = async (file, query) =>
    Papa.parse((await levelFile(manager, INDEX, file, query)).bytes.toString().trim(), { header: true }).data;
  for (const [version, close, status] of [
    ["1", "3.3", "SUPERSEDED"],
    ["2", "2", "FINAL"],
  ]) {
    const [valuation, levels] = [
      await rows("valuation.csv", { version }),
      await rows("levels.csv", { version }),
    ];
    expect(valuation[0]).toMatchObject({ name: "'=1+1", price: close, status, level: levels[2].capital_usd });
    expect(valuation.find(({ id }) => id === "C02")).toMatchObject({
      price_date: TUE,
      price_status: "missing",
    });
    const value = valuation.reduce(
      (total, row) => total + (row.price * row.shares * row.investability * row.capping_factor) / row.per_usd,
      0,
    );
    expect(value / levels[2].divisor).toBeCloseTo(1000 * (1 + (close - 1) * weight("C01")), 8);
    expect(levels[2]).toMatchObject({ capital_eur: "", flags: "missing-price" });
  }
  for (const [query, message] of [
    [{ date: "2026-03-22" }, "no published level for 22 Mar 2026"],
    [{ date: "soon" }, "Write the date as"],
    [{ version: "3" }, "no such version"],
    [{ part: "country-JP" }, "no such sub-index"],
  ])
    await expect(rows("valuation.csv", query)).rejects.toThrow(message);
});
