import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { calendarFrom, isOpenOn } from "../../market/trading-calendar";
import { read } from "../../testing/reading";
import { DATA, hasData, NEEDS_DATA } from "../../testing/shared-folder";

const open = (name, mapping = {}) =>
  read(readFileSync(path.join(DATA, name)), { name: path.basename(name), ...mapping });
const find = ({ drafts }, id) => drafts.find((row) => row.id === id);

describe.skipIf(!hasData)(`publishers' own files (${NEEDS_DATA})`, () => {
  test("KRX", () => {
    const reading = open("user-files/data_3404_20260120.csv");
    expect([reading.errors, reading.table.rows.length, new Set(reading.column("market"))]).toEqual([
      [],
      2894,
      new Set(["KOSPI", "KOSDAQ", "KONEX"]),
    ]);
    expect(find(reading, "005930")).toMatchObject({
      name: "삼성전자",
      price: "145200",
      shares: "5919637922",
    });
  });

  test("HKEX", () => {
    const reading = open("user-files/ListOfSecurities.xlsx");
    expect([reading.drafts.length, find(reading, "00700").isin]).toEqual([18_494, "KYG875721634"]);
    expect(reading.errors).toContainEqual(
      expect.stringContaining("row 3, column price: this column is missing"),
    );
  });

  test("SET", () => {
    const reading = open("user-files/listedCompanies_en_US.xls");
    expect([reading.drafts.length, find(reading, "TRUE").name]).toEqual([
      713,
      expect.stringContaining("TRUE CORPORATION"),
    ]);
  });

  test("iShares, in German", () => {
    const name = "user-files/EXSA_holdings.csv";
    const equities = open(name, {
      where: { Anlageklasse: "Aktien" },
      map: { price: "Marktwert" },
      set: { shares: "1", currency: "EUR" },
    });
    expect([
      open(name).drafts.length,
      equities.errors,
      equities.table.rows.length,
      find(equities, "NESN").price,
    ]).toEqual([613, [], 600, "203266903.35"]);
  });

  test("iShares, as XML", () => {
    const reading = open("user-files/SWDA_allocation.xls", {
      where: { "Asset Class": "Equity" },
      map: { free_float: "Weight (%)" },
    });
    expect([reading.drafts.length, find(reading, "NVDA").freeFloat]).toEqual([1309, "0.0562039"]);
  });

  test("Vanguard", () => {
    const reading = open("user-files/Holdings_details_FTSE_Emerging_Markets_ETF 200930.csv", {
      set: { currency: "USD", price: "1" },
    });
    expect([
      reading.errors.filter((error) => !error.endsWith("country: is blank")),
      reading.drafts.length,
      reading.table.asOf,
      find(reading, "BP41ZD1")?.shares,
    ]).toEqual([[], 5011, "2020-09-30", "23132515"]);
  });

  test("STOXX", () => {
    const mapping = { map: { market_cap: "FF Mcap (MEUR)" }, set: { price: "1", currency: "EUR" } };
    const [all, ranked] = [{}, { "Rank (FINAL)": "*" }].map((where) =>
      open("user-files/slpublic_sxxp_20240603.csv", { ...mapping, where }),
    );
    expect([all.drafts.length, ranked.errors, ranked.table.rows.length, ranked.table.rows[0].shares]).toEqual(
      [1870, [], 1183, "403915519379.602"],
    );
  });

  test("a list whose header is off by one", () => {
    const name = "user-files/bursa-top500-2024-12.csv";
    expect(open(name).errors).toEqual([expect.stringContaining("off by one")]);
    const mended = open(name, {
      map: { id: "Company Name", name: "Market Cap", market_cap: "Stock Price" },
      set: { price: "1", country: "MY", currency: "MYR" },
    });
    expect(find(mended, "MAYBANK").shares).toBe("122360000000");
  });

  test("the ECB", () => {
    const { errors, table } = open("markets/eurofxref-hist.zip", { kind: "fx", on: "2024-02-28" });
    expect([
      errors,
      Number(table.rows.find(({ currency, date }) => currency === "KRW" && date === "2024-02-28").perUsd),
    ]).toEqual([[], expect.closeTo(1337.3, 1)]);
  });

  test("Hong Kong's trading days", () => {
    const calendar = calendarFrom("HK", open("reference/xhkg.csv", { kind: "calendar" }).column("date"));
    expect(
      ["2024-02-09", "2024-02-12", "2024-02-10", "1989-12-29"].map((date) => isOpenOn(calendar, date)),
    ).toEqual([true, false, false, null]);
  });
});
