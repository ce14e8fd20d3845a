import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { file, HEADER, read } from "../../testing/reading";
import { MAX_PROBLEMS, MAX_ROWS, MAX_UNPACKED_MB } from "../limits";
import { readVolumes } from "../volumes/read-volumes";

const ROWS = "A,Alpha,KR,KRW,1,1\nB,Beta,KR,KRW,2,2\nC,Gamma,KR,KRW,3,3";
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

test.each([
  ["cp949", ["삼성전자", "에스케이하이닉스", "엘지에너지솔루션", "현대자동차"]],
  ["gbk", ["贵州茅台", "中国工商银行", "宁德时代新能源", "招商银行股份有限公司"]],
  ["big5", ["台灣積體電路製造", "鴻海精密工業", "聯發科技", "中華電信股份有限公司"]],
  ["shift_jis", ["トヨタ自動車", "ソニーグループ", "三菱商事", "日本電信電話株式会社"]],
  ["windows-1252", ["Nestlé", "Société Générale", "Münchener Rück", "L’Oréal"]],
  ["utf-16le", ["삼성전자", "Nestlé"]],
  ["utf-16be", ["삼성전자", "Nestlé"]],
])("names in %s come through with no header to go by", (encoding, names) => {
  const text = [HEADER, ...names.map((name, row) => `L${row},${name},KR,KRW,1,1`)].join("\r\n");
  expect(read(iconv.encode(text, encoding)).column("name")).toEqual(names);
});

test("an encoding that one short name cannot show is asked about", () => {
  const bytes = iconv.encode(`${HEADER}\nA,삼성,KR,KRW,1,1`, "cp949");
  expect(read(bytes).asks).toEqual(["encoding"]);
  expect(read(bytes, { answers: { encoding: "cp949" } }).column("name")).toEqual(["삼성"]);
});

test.each([
  ["titles", `Listed companies, by name\nAs of 4 March 2026\n\n${HEADER}\n${ROWS}`, 0],
  ["a note", `${HEADER}\n${ROWS}\nSource: the exchange`, 1],
  ["an end mark", `${HEADER}\n${ROWS}\nXXXXXXXXXX`, 1],
  ["a total", `${HEADER}\n${ROWS}\nTotal,,,,6,6`, 1],
  ["another section", `${HEADER}\n${ROWS}\n\nBonds\nid,name,coupon\nX,Bill,4`, 1],
  ["a repeated header", `${HEADER}\n${ROWS.replace("\nC", `\n\nKOSDAQ list\n${HEADER}\nC`)}`, 1],
])(
  "a table with %s is found, and whatever is left out below its header is reported",
  (_, content, warnings) => {
    const reading = read(content);
    expect([reading.errors, reading.column("id"), reading.warnings.length]).toEqual([
      [],
      ["A", "B", "C"],
      warnings,
    ]);
  },
);

test.each(["D", "D,Delta", "D,Delta Holdings of the world,KR", "\nD,Delta,KR,KRW"])(
  "a last row %j is not taken for a footer",
  (row) => {
    expect(read(`${HEADER}\n${ROWS}\n${row}`).errors).toEqual([
      expect.stringContaining("where the header has 6"),
    ]);
  },
);

test("a company called Total is a company", () => {
  expect(read(`${HEADER}\n${ROWS}\nTOTAL,Total,FR,EUR,1,1`).column("id")).toContain("TOTAL");
});

test("a header that is off by one is named as the cause, and gives no rows", () => {
  const content =
    "Symbol,Name,Market Cap,Price\n1,AA,Alpha Berhad,12.5B\n2,BB,Beta Berhad,8B\n3,CC,Gamma Berhad,7B";
  expect(read(content)).toMatchObject({
    drafts: [],
    errors: [expect.stringContaining("the header seems to be off by one")],
  });
});

test("rows are chosen by the value of any column", () => {
  const content = `${HEADER},Class\n${ROWS.replaceAll("\n", ",Equity\n")},Cash`;
  expect(read(content, { where: { class: "equity" } }).column("id")).toEqual(["A", "B"]);
  expect(read(content, { where: { class: "Bond" } }).errors).toEqual([
    expect.stringContaining("keeps no row"),
  ]);
});

test("a workbook's formats give zeros, percentages and dates, and its sheets are chosen between", async () => {
  const header = [...HEADER.split(","), "Free float (%)", "listed_on"];
  const sheet = (name, price) => ({
    sheet: name,
    data: [
      ["Title"],
      header,
      [
        { value: 5930, format: "000000" },
        "삼성",
        "KR",
        "KRW",
        price,
        10,
        { value: 0.45, format: "0%" },
        { value: new Date("2024-03-01"), format: "dd/mm/yyyy" },
      ],
    ],
  });
  const bytes = await writeExcelFile([sheet("March", 1.234), sheet("June", 2)]).toBuffer();
  expect(read(bytes).asks).toEqual(["sheet"]);
  expect(read(bytes, { answers: { sheet: "March" } }).table.rows).toMatchObject([
    { id: "005930", name: "삼성", price: "1.234", freeFloat: "0.45", listedOn: "2024-03-01" },
  ]);
});

test("merged cells of a web page and skipped cells of an XML workbook keep their columns", () => {
  const cells = (text) =>
    text
      .split(",")
      .map((cell) => `<td>${cell}`)
      .join("");
  const page = `<table><tr>${cells(HEADER)}<tr>${cells("A,A &amp; Co")}<td rowspan=2>KR${cells("KRW,1,1")}<tr>${cells("B,B,KRW,2,2")}</table>`;
  expect(read(page).table.rows).toMatchObject([{ name: "A & Co" }, { country: "KR", price: "2" }]);
  const data = (text, index = "") => `<Cell${index}><Data ss:Type="String">${text}</Data></Cell>`;
  const xml = `<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table><Row>${["id", "note", "price"].map((text) => data(text)).join("")}</Row><Row>${data("A")}${data("5", ' ss:Index="3"')}</Row></Table></Worksheet></Workbook>`;
  expect(read(xml, { kind: "prices" }).table.rows).toEqual([{ id: "A", price: "5" }]);
  expect(read(xml.slice(0, -30), { kind: "prices" }).errors).toEqual([expect.stringContaining("cut short")]);
});

const DAILY = {
  "d/px_20260302.csv": "Code,Close,Volume\nA,1,10\nB,2,20",
  "d/px_20260303.csv": "Code,Close,Volume\nA,,\nB,,",
  "d/px_20260304.csv": "Code,Close,Volume\nA,3,30\nB,4,0",
};

test("a zip of daily files gives the file of the day, or every day's volumes without its holidays", () => {
  expect(read(zip(DAILY), { kind: "prices", on: "2026-03-05" }).table.rows).toEqual([
    { id: "A", price: "3", date: "2026-03-04" },
    { id: "B", price: "4", date: "2026-03-04" },
  ]);
  expect(read(zip(DAILY), { kind: "prices" }).asks).toEqual(["file"]);
  const { history, problems } = readVolumes([file(zip(DAILY), "daily.zip")]);
  expect([[...history.volumes], problems]).toMatchObject([
    [10, 30, 20, 0],
    [{ file: "daily.zip/d/px_20260303.csv", severity: "warning" }],
  ]);
});

test("a zip with one changed digit is refused", () => {
  const bytes = Buffer.from(zipSync({ "a.csv": strToU8("id,price\nA,100") }, { level: 0 }));
  bytes.write("9", bytes.indexOf("100"));
  expect(read(bytes, { kind: "prices" }).errors).toEqual([expect.stringContaining("damaged")]);
});

test.each([
  ["\xd0\xcf\x11\xe0\xa1\xb1", "damaged or cut short"],
  ["%PDF-1.7", "get the table as CSV"],
  ["\xfd7zXZ\0", "save the files as a zip"],
  ['[{"id":"A"}]', "this is JSON"],
  ["<html><body><p>Sign in</p></body></html>", "no table in it"],
])("%j says what to do instead", (content, advice) => {
  expect(read(Buffer.from(content, "latin1")).errors).toEqual([expect.stringContaining(advice)]);
});

test("each limit gives one clear refusal", () => {
  expect(read(`id\n${"A\n".repeat(2 * MAX_ROWS)}`, { kind: "members" }).errors).toEqual([
    expect.stringContaining("more than 500,000 rows"),
  ]);
  const megabytes = (text, count) => Buffer.concat(Array(count).fill(gzipSync(text)));
  expect(read(megabytes(Buffer.alloc(2 ** 20, "a"), MAX_UNPACKED_MB + 1)).errors).toEqual([
    expect.stringContaining("unpacks to more than 500 MB"),
  ]);
  const days = (month) => file(`id,date,volume\nA,2026-${month}-04,1\nA,2026-${month}-05,1\n`);
  expect(readVolumes([days("02"), days("03")], 4).problems).toEqual([]);
  expect(readVolumes([days("02"), days("03")], 3).problems).toMatchObject([
    { message: expect.stringContaining("more than 3 rows") },
  ]);
  const { errors } = read(`id\n${"A\n".repeat(MAX_PROBLEMS + 6)}`, { kind: "members" });
  expect([errors.length, errors.at(-1)]).toEqual([
    MAX_PROBLEMS + 1,
    "f.csv: there are 5 more errors, which are not listed",
  ]);
});
