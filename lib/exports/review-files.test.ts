import Papa from "papaparse";
import readExcelFile from "read-excel-file/node";
import { expect, test } from "vitest";
import { ids, koreanLine, ladder, range, review } from "../testing/market";
import { buildReviewFile } from "./review-files";

const build = (file, tables, status = "FINAL") =>
  buildReviewFile(file, { ...review(tables), revisionHash: "abc", status, madeUp: false });
const rowsOf = ({ bytes }) => Papa.parse(bytes.toString(), { header: true, skipEmptyLines: true }).data;
const HOSTILE = ["=1+1", "+82 Corp", "-Minus", "@SUM(A1)", 'Q "Ltd", Inc', "A;=1+1", "<b>&amp;"];
const hostile = { securities: HOSTILE.map((name, position) => koreanLine(`00${position}`, 100, { name })) };

test("the constituent file has the published columns, with exact figures", async () => {
  const securities = ladder(10).map((line) => ({
    ...line,
    shares: 100,
    price: 2.5,
    free_float: 0.4,
    isin: `ISIN${line.id}`,
  }));
  const file = await build("constituents.csv", { securities });
  expect(file.name).toBe("korea-tech-20-2026-03-constituents.csv");
  expect(file.bytes.toString().split("\r\n").slice(0, 2)).toEqual([
    "id,company,isin,sedol,name,country,currency,price,price_date,per_usd,shares,investability,capping_factor,weight,effective_date,index,review,status,revision,segment,listed_in,icb",
    "C01,C01,ISINC01,,Name C01,KR,USD,2.5,2026-03-04,1,100,0.4,1,0.1,2026-03-23,korea-tech-20,2026-03,FINAL,abc,,KR,10102010",
  ]);
});

test("in CSV, a name that a spreadsheet would run gets an apostrophe", async () => {
  const file = await build("constituents.csv", hostile);
  expect(rowsOf(file).map(({ name }) => name)).toEqual([
    "'=1+1",
    "'+82 Corp",
    "'-Minus",
    "'@SUM(A1)",
    'Q "Ltd", Inc',
    "A;=1+1",
    "<b>&amp;",
  ]);
  expect(file.bytes.toString()).toContain('"A;=1+1"');
});

test("in a workbook, names and ids are text as written, and figures are numbers and dates", async () => {
  const [{ data }] = await readExcelFile((await build("constituents.xlsx", hostile)).bytes);
  const column = (name) => data.slice(1).map((row) => row[data[0].indexOf(name)]);
  expect(column("name")).toEqual(HOSTILE);
  expect([column("id")[0], column("shares")[0], column("effective_date")[0]]).toEqual([
    "000",
    100,
    new Date("2026-03-23"),
  ]);
});

test("a draft says so in its name, its rows and its tab", async () => {
  const [csv, xlsx] = [
    await build("changes.csv", hostile, "DRAFT"),
    await build("changes.xlsx", hostile, "DRAFT"),
  ];
  expect([csv.name, new Set(rowsOf(csv).map(({ status }) => status))]).toEqual([
    "DRAFT-korea-tech-20-2026-03-changes.csv",
    new Set(["DRAFT"]),
  ]);
  expect((await readExcelFile(xlsx.bytes))[0].sheet).toBe("DRAFT Changes");
});

test("the list of changes gives each line that joins or leaves its clause and sentence", async () => {
  const securities = [
    ...ladder(30),
    koreanLine("C02P", 0.5, { company: "C02" }),
    koreanLine("C03K", 1, { company: "C03", market: "KONEX" }),
  ];
  const rows = rowsOf(
    await build("changes.csv", {
      securities,
      members: [...ids([...range(1, 13), ...range(15, 20), 25]), "C03K"],
    }),
  );
  expect(rows.slice(0, 5).map(({ change, id, clause }) => [change, id, clause])).toEqual([
    ["addition", "C02P", "5.2.3"],
    ["addition", "C14", "5.2.2"],
    ["deletion", "C03K", "4.1"],
    ["deletion", "C25", "5.2.3"],
    ["weight", "C01", "5.3.2"],
  ]);
  expect(rows[1]).toMatchObject({
    rank: "14",
    previous_weight: "0",
    reason: "Ranked 14th; entry is at 15th or above, rule 5.2.2",
  });
});

test("the workbook has the reserve list of an index that keeps one, and marks a draft on every tab", async () => {
  const securities = ladder(40).map((line) => ({ ...line, underlying: "all-world" }));
  const tabs = await readExcelFile(
    (await build("workbook.xlsx", { index: "asia-top-capped", securities }, "DRAFT")).bytes,
  );
  expect(tabs.map(({ sheet }) => sheet)).toEqual(
    ["Inclusions", "Exclusions", "Weights", "Reserve list"].map((tab) => `DRAFT ${tab}`),
  );
  expect(tabs[3].data.slice(1).map(([, company]) => company)).toEqual(ids(range(31, 35)));
});
