import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { describeProblem } from "./problem";
import { readTable } from "./read-table";

const HEADER = "id,name,country,currency,price,shares";
const read = (content, kind = "securities", mapping = {}) =>
  readTable(kind, { name: "f.csv", bytes: Buffer.from(content) }, mapping);
const places = ({ problems }) => problems.map(({ row, column, value }) => [row, column, value]);

test("ids stay text, and defaults are filled in", () => {
  const { table, problems } = read(
    `${HEADER}\n005930,삼성전자,kr,krw,72800.50,5969782550\nNA,"Nano, Labs",NA,USD,1,1\nTRUE,T,TH,THB,1,1\n1E5,E,SG,SGD,1,1`,
  );
  expect(problems).toEqual([]);
  expect(table.rows.map(({ id }) => id)).toEqual(["005930", "NA", "TRUE", "1E5"]);
  expect(table.rows[0]).toEqual({
    id: "005930",
    company: "005930",
    name: "삼성전자",
    country: "KR",
    listedIn: "KR",
    currency: "KRW",
    securityType: "ordinary",
    price: "72800.5",
    shares: "5969782550",
  });
});

test("every problem is listed, with its row, column and value", () => {
  const reading = read(
    `${HEADER}\nA,A,KR,KRW,abc,1\n\nB,B,KR,XYZ,-5,1\nA,A,Atlantis,KRW,0,1\n,C,KR,KRW,1,1\nD,D,KR,KRW,1,1`,
  );
  expect(places(reading)).toEqual([
    [2, "price", "abc"],
    [4, "currency", "XYZ"],
    [4, "price", "-5"],
    [5, "country", "Atlantis"],
    [5, "price", "0"],
    [5, "id", "A"],
    [6, "id", null],
  ]);
  expect(describeProblem(reading.problems[5])).toBe(
    'f.csv, row 5, column id, value "A": is a duplicate: row 2 has the same id',
  );
});

test("a missing column does not hide the other problems", () => {
  expect(places(read("id,name,country,currency,price\nA,A,KR,KRW,x"))).toEqual([
    [1, "shares", null],
    [2, "price", "x"],
  ]);
});

test.each([
  ["", "the file is empty"],
  ["\uFEFF \n\n", "the file is empty"],
  [`${HEADER}\n`, "there is a header but no rows"],
  [`${HEADER},Price\nA,A,KR,KRW,1,1,2`, "more than one header names this column"],
  [`${HEADER}\nA,A,KR,KRW,1`, "has 5 cells where the header has 6"],
  [`${HEADER}\nA,A,KR,KRW,1,000,5`, "has 7 cells where the header has 6"],
  [`${HEADER}\nA,"Open,KR,KRW,1,1\nB,B,KR,KRW,1,1`, "a quotation mark is not closed"],
  [`${HEADER}\nA,A,KR,KRW,"1,234",1`, "the comma could mark thousands or decimals"],
  [`${HEADER}\nA,A,KR,KRW,1,5.96978E+09`, "a spreadsheet has rounded this number"],
  [`${HEADER.replaceAll(",", ";")}\nA;A;KR;KRW;72.800;1`, "the point could mark thousands"],
  [`${HEADER},free_float\nA,A,KR,KRW,1,1,145`, "a fraction from 0 to 1"],
  [`${HEADER},listed_on\nA,A,KR,KRW,1,1,2026-02-30`, "is not a date"],
  [`${HEADER},underlying\nA,A,KR,KRW,1,1,asia`, "must be any of"],
  [`${HEADER},reclassified_on\nA,A,KR,KRW,1,1,2026-02-03`, "needs previous_icb or previous_trbc"],
  [`${HEADER}\nA,\u001b[2J,KR,KRW,1,1`, "control character"],
  [Buffer.from([0x50, 0x4b, 0x03, 0x04, 0]), "workbook is damaged"],
  [Buffer.concat([Buffer.from(`${HEADER}\nA,삼성전자`), Buffer.from([0xbb])]), "line 2 is not UTF-8"],
  [gzipSync(HEADER).subarray(0, 20), "damaged or cut short"],
])("%j is refused: %s", (content, cause) => {
  expect(read(content).problems).toEqual([
    expect.objectContaining({ severity: "error", message: expect.stringContaining(cause) }),
  ]);
});

const PLAIN = `${HEADER}\nA,Café,KR,KRW,1.5,10\nB,B,KR,KRW,2,20\n`;

test.each([
  ["gzip", gzipSync(PLAIN)],
  ["a byte-order mark and CRLF", `\uFEFF${PLAIN.replaceAll("\n", "\r\n")}`],
  ["mixed line ends", PLAIN.replace("\n", "\r\n")],
  ["UTF-16 with tabs", Buffer.from(`\uFEFF${PLAIN.replaceAll(",", "\t")}`, "utf16le")],
  ["semicolons", PLAIN.replaceAll(",", ";")],
  ["spaces and capitals", PLAIN.replace("id,name", " ID , Name ").replace("1.5", " 1.5 ")],
  ["blank rows and a trailing separator", `\n${PLAIN.replaceAll("\n", ",\n,,,\n")}`],
])("a file with %s reads the same", (_, content) => {
  expect(read(content)).toMatchObject({ problems: [], table: { rows: read(PLAIN).table.rows } });
});

test("a blank price is a warning, and the row is kept for the engine to name", () => {
  const { table, problems } = read(`${HEADER}\nA,A,KR,KRW,,1`);
  expect([table.rows.length, problems]).toMatchObject([
    1,
    [{ severity: "warning", row: 2, column: "price" }],
  ]);
});

test("pence are not taken for pounds", () => {
  expect(
    read(`${HEADER}\nA,A,GB,GBp,1,1\nB,B,GB,GBP,1,1`).table.rows.map(({ currency }) => currency),
  ).toEqual(["GBX", "GBP"]);
});

test("a column can be mapped to another header or set to one value", () => {
  const { table } = read("Code,name,Close,shares,Notes\nA,A,3,1,x", "securities", {
    map: { id: "code", price: "Close" },
    set: { country: "KR", currency: "KRW" },
  });
  expect(table).toMatchObject({ ignored: ["Notes"], rows: [{ id: "A", price: "3", country: "KR" }] });
});

test("dated rows repeat an id, but not on the same date", () => {
  expect(places(read("id,date,price\nA,2026-03-12,1\nA,2026-03-13,1\nA,2026-03-13,2", "prices"))).toEqual([
    [4, "id", "A"],
  ]);
});

test("rates quoted against another currency are refused", () => {
  expect(places(read("currency,per_usd\nUSD,1.08", "fx"))).toEqual([[2, "per_usd", null]]);
});
