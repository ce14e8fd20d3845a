import { expect, test } from "vitest";
import { file, HEADER, read } from "../../testing/reading";

const KOREAN =
  "종목코드,종목명,시장구분,종가,상장주식수\n005930,가,KOSPI,10,5\n005935,가우,KOSPI,8,1\n035420,나,KOSDAQ GLOBAL,7,2";

test("the Korean exchange's file is joined to a list of codes, and its share classes on request", () => {
  const files = (mapping) => [
    file(KOREAN, "krx.csv", mapping),
    file("Ticker,ICB code\n005930,10102010\n999990,10101015", "icb.csv"),
  ];
  expect(read(files({}))).toMatchObject({
    asks: ["classes"],
    errors: [],
    warnings: expect.arrayContaining([expect.stringContaining("1 of its ids is not in krx.csv")]),
  });
  expect(read(files({})).column("company")).toEqual(["005930", "005935", "035420"]);
  expect(read(files({ answers: { classes: "join" } })).table.rows).toMatchObject([
    { company: "005930", securityType: "ordinary", icb: "10102010", country: "KR", currency: "KRW" },
    { company: "005930", securityType: "preferred", icb: "10102010" },
    { company: "035420", market: "KOSDAQ" },
  ]);
});

test("classes are offered by name too, but not two companies that only end in a letter", () => {
  const content = `${HEADER}\nBRK.A,Berk Class A,US,USD,1,1\nBRK.B,Berk Class B,US,USD,1,1\nX1,Fund A,US,USD,1,1\nY2,Fund B,US,USD,1,1`;
  expect(read(content, { answers: { classes: "join" } }).column("company")).toEqual([
    "BRK.A",
    "BRK.A",
    "X1",
    "Y2",
  ]);
});

test("files with the same columns are stacked, and a line in both is a duplicate", () => {
  const parts = ["A", "B", "A"].map((id, position) =>
    file(`${HEADER}\n${id},N,KR,KRW,1,1`, `${position}.csv`),
  );
  expect(read(parts.slice(0, 2)).column("id")).toEqual(["A", "B"]);
  expect(read(parts).errors).toEqual([
    '2.csv, row 2, column id, value "A": is a duplicate: row 2 of 0.csv has the same id',
  ]);
});

test("a join whose ids have lost their zeros, or match nothing, is refused", () => {
  const joined = (ids) => read([file(KOREAN, "krx.csv"), file(`id,icb\n${ids},10102010`, "icb.csv")]).errors;
  expect(joined("5930")).toEqual([expect.stringContaining("krx.csv has this id as 005930")]);
  expect(joined("ZZ")).toEqual([expect.stringContaining("none of its ids is in krx.csv")]);
});

test("stripped zeros are noticed, and put back on request", () => {
  const stripped = KOREAN.replaceAll(/^0+/gm, "");
  expect(read(stripped).asks).toContain("zeros");
  expect(read(stripped, { answers: { zeros: "restore" } }).column("id")).toEqual([
    "005930",
    "005935",
    "035420",
  ]);
  expect(read(`${HEADER}\n="005930",A,KR,KRW,1,1\n'000660,B,KR,KRW,1,1`).column("id")).toEqual([
    "005930",
    "000660",
  ]);
});

test("a ticker in two countries is two lines", () => {
  expect(read(`${HEADER}\nSAN,A,ES,EUR,1,1\nSAN,B,FR,EUR,1,1\nX,C,FR,EUR,1,1`).column("id")).toEqual([
    "SAN.ES",
    "SAN.FR",
    "X",
  ]);
});

test("where tickers repeat within a country, a unique SEDOL is the id, unless a person chose the ticker", () => {
  const content =
    "Ticker,name,country,currency,price,shares,SEDOL\nA,A,GB,GBP,1,1,0540528\nA,B,GB,GBP,1,1,0263494";
  expect(read(content).column("id")).toEqual(["0540528", "0263494"]);
  expect(read(content, { map: { id: "Ticker" } }).errors).toEqual([
    expect.stringContaining("is a duplicate"),
  ]);
});

const rates = (content, answers = {}) => {
  const { table, asks } = read(content, { kind: "fx", answers });
  return asks.length > 0
    ? asks
    : Object.fromEntries(table.rows.map(({ currency, perUsd }) => [currency, perUsd]));
};

test.each([
  "Currency,Rate\nKRW,1250\nGBP,0.8",
  "Currency,Rate\nKRW,0.0008\nGBP,1.25",
  "Currency,USD per unit\nKRW,0.0008\nGBP,1.25",
  "Pair,Close\nUSD/KRW,1250\nGBPUSD=X,1.25",
  "Date,KRW,GBP\n2026-03-04,1250,0.8",
  "Date,USDKRW,GBPUSD\n2026-03-04,1250,1.25",
])("%j gives units per dollar", (content) => {
  expect(rates(content)).toEqual({ KRW: "1250", GBP: "0.8" });
});

test("a wide table against the euro is crossed through the dollar", () => {
  expect(rates("Date,USD,GBP,KRW,CYP,RUB,\n2026-03-04,1.25,1,1500,N/A,N/A,".replace(",1,", ",0.9,"))).toEqual(
    { GBP: "0.72", KRW: "1200", EUR: "0.8" },
  );
  expect(rates("Date,USD,KRW\n2026-03-04,1.25,1500")).toEqual(["base"]);
});

test("rates that could be either way round are asked about", () => {
  expect(rates("Currency,Rate\nCHF,0.8")).toEqual(["rates"]);
  expect(rates("currency,per_usd\nKRW,0.0008")).toEqual(["rates"]);
  const mixed = "Currency,Rate\nJPY,150\nEUR,1.024";
  expect([rates(mixed), rates(mixed, { rates: "mixed" })]).toEqual([
    ["rates"],
    { JPY: "150", EUR: "0.9765625" },
  ]);
});
