import { expect, test } from "vitest";
import { HEADER, read, withColumn } from "../../testing/reading";

test.each([
  ["Price", ["1.234,5", "7"], "price", ["1234.5", "7"]],
  ["Price", ["1,234", "12,5"], "price", ["1.234", "12.5"]],
  ["Price", ["1,234", "12.5"], "price", ["1234", "12.5"]],
  ["Price", ["1 234,50", "1'000", "１２"], "price", ["1234.5", "1000", "12"]],
  ["Price", ["₩72,800.00", "KRW 5", "9원"], "price", ["72800", "5", "9"]],
  ["Shares", ["1,234", "5"], "shares", ["1234", "5"]],
  ["Shares", ["12,34,567"], "shares", ["1234567"]],
  ["Shares", ["122.36B", "5.5m", "3K", "1.5e9"], "shares", ["122360000000", "5500000", "3000", "1500000000"]],
  ["Shares (m)", ["5969.78255"], "shares", ["5969782550"]],
  ["Shares ('000)", ["12"], "shares", ["12000"]],
  ["Shares Outstanding in millions", ["1.5"], "shares", ["1500000"]],
  ["Free Float", ["45%", "0.5 %"], "freeFloat", ["0.45", "0.005"]],
  ["Free Float", ["0.45", "1"], "freeFloat", ["0.45", "1"]],
  ["Free Float", ["45", "100"], "freeFloat", ["0.45", "1"]],
  ["Float (%)", ["45", "0,5"], "freeFloat", ["0.45", "0.005"]],
  ["Listing date", ["13/02/2024", "01/03/2024"], "listedOn", ["2024-02-13", "2024-03-01"]],
  ["Listing date", ["02/13/2024", "01/03/2024"], "listedOn", ["2024-02-13", "2024-01-03"]],
  [
    "Listing date",
    [
      "01.03.2024",
      "20240301",
      "45352",
      "2024/3/1",
      "1-Mar-24",
      "March 1st, 2024",
      "2024년 3월 1일",
      "2024-03-01T00:00:00Z",
    ],
    "listedOn",
    Array(8).fill("2024-03-01"),
  ],
  [
    "Country",
    ["South Korea", "KOR", "Schweiz", "UK", "NA", "대한민국", "Germany"],
    "country",
    ["KR", "KR", "CH", "GB", "NA", "KR", "DE"],
  ],
  ["Currency", ["GBp", "GBX", "ZAc", "ILA", "gbp"], "currency", ["GBX", "GBX", "ZAC", "ILA", "GBP"]],
  [
    "ICB",
    ["Semiconductors", "10102010", "10102010.0", "-"],
    "icb",
    ["10102010", "10102010", "10102010", undefined],
  ],
  [
    "Exchange",
    ["KOSDAQ GLOBAL", "XKRX", "코스닥", "Main Board"],
    "market",
    ["KOSDAQ", "KOSPI", "KOSDAQ", "Main Board"],
  ],
  ["Shariah", ["Yes", "N", "1", "FALSE"], "shariah", [true, false, true, false]],
  ["SEDOL", ["263494", "B0YBKJ7"], "sedol", ["0263494", "B0YBKJ7"]],
])("%s %j is read by the whole column", (header, cells, field, expected) => {
  const reading = read(withColumn(header, cells));
  expect([reading.problems, reading.column(field)]).toEqual([[], expected]);
});

test.each([
  ["Price", ["1,234"], "decimal", { point: ["1234"], comma: ["1.234"] }, "price"],
  ["Free Float", ["0.45", "0.9", "45"], "free_float", { percent: ["0.0045", "0.009", "0.45"] }, "freeFloat"],
  [
    "Free Float %",
    ["0.45", "0.9"],
    "free_float",
    { fraction: ["0.45", "0.9"], percent: ["0.0045", "0.009"] },
    "freeFloat",
  ],
  ["Free Float", ["45%", "0.9"], "free_float", { fraction: ["0.45", "0.9"] }, "freeFloat"],
  ["Listing date", ["01/02/2024"], "dates", { dmy: ["2024-02-01"], mdy: ["2024-01-02"] }, "listedOn"],
  ["Listing date", ["24/02/28"], "dates", { dmy: ["2028-02-24"], ymd: ["2024-02-28"] }, "listedOn"],
  ["Price", ["0", "2"], "zero", { blank: [undefined, "2"] }, "price"],
])("%s %j is asked about, and not guessed", (header, cells, key, outcomes, field) => {
  const content = withColumn(header, cells);
  expect(read(content)).toMatchObject({ asks: [key], errors: [expect.stringContaining("row ")] });
  for (const [choice, expected] of Object.entries(outcomes))
    expect(read(content, { answers: { [key]: choice } }).column(field)).toEqual(expected);
});

test.each([
  ["Price", ["1.5", "2.25", "3,5"], 'row 4, column price, value "3,5": is not a number with a decimal point'],
  ["Price", ["1,23,4"], "is not a number"],
  ["Price", ["(5)"], "cannot be negative"],
  ["Price", ["5%"], "is a percentage"],
  ["Price", ["€5"], "is marked €, but the line's currency is KRW"],
  ["Price (USD)", ["5"], 'the prices are headed "Price (USD)"'],
  ["Shares", ["5 MLN"], "is not a number"],
  ["Shares", ["$5"], "is an amount of money"],
  ["Free Float", ["<0.01%"], "is a bound"],
  ["Listing date", ["13/02/2024", "14/02/2024", "02/15/2024"], 'row 4, column listed_on, value "02/15/2024"'],
])("%s %j is refused", (header, cells, cause) => {
  const named = header === "Listing date" ? "listed_on" : header;
  expect(read(withColumn(named, cells)).errors).toEqual([expect.stringContaining(cause)]);
});

test("another column settles a doubtful mark", () => {
  expect(read(`${HEADER}\nA,A,DE,EUR,"1.234","5.000.000"`).column("price")).toEqual(["1234"]);
  expect(read(`${HEADER}\nA,A,KR,KRW,"72,800","5,000,000"`).column("price")).toEqual(["72800"]);
});

test("a mark for no price is a warning that quotes it", () => {
  const reading = read(withColumn("Price", ["#N/A", "2"]));
  expect([reading.column("price"), reading.warnings]).toEqual([
    [undefined, "2"],
    [expect.stringContaining('row 2, column price, value "#N/A"')],
  ]);
});

test("a market cap stands in for shares, in pounds where the price is in pence", () => {
  const reading = read(
    "Symbol,Name,Country,Currency,Close,Market Cap\nA,A,US,USD,200,122.36B\nB,B,GB,GBp,250,1B",
  );
  expect(reading.column("shares")).toEqual(["611800000", "400000000"]);
  expect(read("id,name,country,currency,price,Market Cap (USD m)\nA,A,KR,KRW,1,1").errors).toEqual([
    expect.stringContaining("the market cap is in USD and A is priced in KRW"),
  ]);
});

test("a market cap marked with another currency's sign is refused", () => {
  expect(read("id,name,country,currency,price,Market Cap\nA,A,MY,MYR,10,$2.5B").errors).toEqual([
    expect.stringContaining("row 2, column shares: the market cap is in $ and A is priced in MYR"),
  ]);
});

test("an answer about decimals does not overrule what the file shows", () => {
  expect(
    read(`${HEADER}\nA,A,KR,KRW,"72,800","5,000,000"`, { answers: { decimal: "comma" } }).column("price"),
  ).toEqual(["72800"]);
});

test("wrong check digits are reported", () => {
  const { warnings } = read(
    `${HEADER},isin,sedol\nA,A,GB,GBP,1,1,GB0005405286,0540528\nB,B,GB,GBP,1,1,GB0005405287,0540529`,
  );
  expect(warnings).toEqual([
    expect.stringMatching(/row 3, column isin.*check digit/),
    expect.stringMatching(/row 3, column sedol.*check digit/),
  ]);
});

test("a synonym whose values do not fit is left out, with a warning", () => {
  const reading = read(withColumn("FOL", ["see note", "none given"]));
  expect([reading.table.columns.includes("foreign_limit"), reading.errors, reading.warnings]).toEqual([
    false,
    [],
    [expect.stringContaining('"FOL" was not used')],
  ]);
});
