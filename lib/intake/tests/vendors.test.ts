import { describe, expect, test } from "vitest";
import { parseCurrency } from "../../market/currency";
import { exchangeNamed } from "../../market/exchanges";
import { file, HEADER, read } from "../../testing/reading";
import { zip } from "../../testing/workbooks";
import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_WIDE_COLUMNS } from "../limits";
import { currenciesIn, inLineCurrencies } from "../match-currency";
import { describeProblem, Problems } from "../problem";
import { PUBLISHERS } from "../publishers";
import { columnsOf, TABLE_KINDS } from "../table-kinds";
import { unitsOf } from "../values/units";
import { readVolumes } from "../volumes/read-volumes";

/** Every layout here is a publisher's, and every figure is made up. Rows are joined by " / ". */
const open = (kind, rows, mapping = {}) => read(rows.replaceAll(" / ", "\n"), { kind, ...mapping });
const shown = ({ table }, ...fields) =>
  table.rows
    .map((row) => fields.flatMap((field) => row[field] ?? []).join(" "))
    .sort()
    .join(", ");

test.each(PUBLISHERS.map((publisher) => [publisher.name, publisher]))(
  "%s names only columns, units, currencies and exchanges that exist",
  (_, publisher) => {
    const {
      headers,
      alsoHeaders,
      values,
      units = {},
      exchanges = {},
      exchange,
      ratesIn,
      rateSeries = {},
    } = publisher;
    const columns = TABLE_KINDS.flatMap((kind) =>
      columnsOf(kind).flatMap((column) => [column, `${kind}.${column}`]),
    );
    const unknown = [
      ...Object.keys({ ...headers, ...alsoHeaders, ...values }).filter((column) => !columns.includes(column)),
      ...Object.values(units)
        .flatMap((text) => text.split(" or "))
        .filter((text) => !unitsOf(text)),
      ...[...Object.keys(exchanges), exchange ?? []].flat().filter((code) => !exchangeNamed(code)),
      ...[ratesIn ?? [], ...Object.values(rateSeries).map((pair) => pair.split("/"))]
        .flat()
        .filter((code) => !parseCurrency(code)),
    ];
    expect(unknown).toEqual([]);
  },
);

describe("rates", () => {
  test.each([
    ["Currency,Units,USD per unit / JPY,100,0.625 / EUR,1,1.25", ""],
    ["Date,JPY,EUR / Units,100,1 / 2026-03-12,0.625,1.25", ""],
    ["Date,JPY=X,EURUSD=X / 2026-03-12,160,1.25", ""],
    [",JPY Curncy,EUR Curncy / Dates,PX_LAST,PX_LAST / 2026-03-12,160,1.25", ""],
    ["Instrument,Date,Mid Price / JPY=,2026-03-12,160 / EUR=,2026-03-12,1.25", ""],
    ["observation_date,DEXJPUS,DEXUSEU / 2026-03-12,160,1.25 / 2026-03-13,.,.", ""],
    [
      "Unit:,Currency:_Per_EUR,Currency:_Per_USD / Currency:,EUR,JPY / Time Period,RXI$US_N.B.EU,RXI_N.B.JA / 2026-03-12,1.25,160 / 2026-03-13,ND,ND",
      "",
    ],
    ["Currency\tMarch 12, 2026 / Euro(1)\t1.25 / Japanese yen\t160 / U.S. dollar\t1", ""],
    ["CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE / USD,EUR,2026-03-12,1.25 / JPY,EUR,2026-03-12,200", ""],
    ["Code,Units per EUR / USD,1.25 / JPY,200", ""],
    [
      "Title,A$1=USD,A$1=JPY,A$1=EUR / Description,AUD/USD Exchange Rate,, / Series ID,FXRUSD,FXRJY,FXREUR / 12-Mar-2026,0.625,100,0.5",
      "AUD 1.6",
    ],
    ["date,FXJPYCAD,FXUSDCAD,FXEURCAD / 2026-03-12,0.009,1.44,1.8", "CAD 1.44"],
    ["BASE_CUR;QUOTE_CUR;UNIT_MULT;OBS_VALUE / JPY;NOK;2;6,25 / USD;NOK;0;10 / EUR;NOK;0;12,5", "NOK 10"],
    [
      "End of Period,,,S$ Per Unit of Euro,S$ Per Unit of US Dollar,S$ Per 100 Units of Japanese Yen / 2026,Mar,12,1.6,1.28,0.8",
      "SGD 1.28",
    ],
    ["통화명,매매기준율 / 미국 USD,1400 / 일본 JPY (100),875 / 유럽연합 EUR,1750", "KRW 1400"],
    [
      "계정항목,2026/03/12,2026/03/13 / 원/미국달러(매매기준율),1400, / 원/일본엔(100엔),875, / 원/유로,1750,",
      "KRW 1400",
    ],
    ["Rates in baht / Currency,Mid rate / USD,32 / JPY (100),20 / EUR,40", "THB 32"],
    [
      "Country|Currency|Amount|Code|Rate / Japan|yen|100|JPY|14.0 / USA|dollar|1|USD|22.4 / EMU|euro|1|EUR|28.0",
      "CZK 22.4",
    ],
  ])("%s", (rows, home) => {
    const reading = open("fx", rows);
    expect([reading.errors, shown(reading, "currency", "perUsd")]).toEqual([
      [],
      ["EUR 0.8", "JPY 160", home || []].flat().sort().join(", "),
    ]);
  });

  test("a home currency that nothing names is asked for", () => {
    const rows = "Currency,Unit,Rate / USD,1,10 / JPY,100,6.25";
    expect([
      open("fx", rows).asks,
      shown(open("fx", rows, { answers: { base: "SEK" } }), "currency", "perUsd"),
    ]).toEqual([["base"], "JPY 160, SEK 10"]);
  });

  test("a file may be named for its pair", () => {
    expect(
      shown(
        open("fx", "Date,Price / 03/13/2026,1.25 / 03/12/2026,1", { name: "EUR_USD Historical Data.csv" }),
        "currency",
        "perUsd",
      ),
    ).toBe("EUR 0.8, EUR 1");
  });
});

test.each([
  [
    "prices",
    "Name,QUORRA,#ERROR / Code,K:QRA(P), / CURRENCY,K$, / 13/03/2026,30.5,$$ER: E100",
    "K:QRA 2026-03-13 30.5 HKD",
  ],
  [
    "prices",
    "Security,9901 HK Equity, / Period,D, / ,, / Date,PX_LAST,PX_VOLUME / 3/13/2026,31,100",
    "9901 HK Equity 2026-03-13 31",
  ],
  ["prices", "Index,QRA.Open,QRA.Close,QRA.Adjusted / 2026-03-13,1,2,3", "QRA 2026-03-13 2"],
  ["prices", "Date,LOW,QRA,ZDW / 2026-03-13,1,,", "LOW 2026-03-13 1"],
  ["prices", "Symbol,Year,Month,Day,Close / A,2026,3,13,1", "A 2026-03-13 1"],
  ["prices", "id,date,Price per 100 shares / A,R8.3.13,450", "A 2026-03-13 4.5"],
  ["prices", "All prices in pence / id,date,price / A,13 มี.ค. 69,450", "A 2026-03-13 450 GBX"],
  ["prices", "```csv / id,date,price / ＱＲＡ,2026-03-13,４ / ```", "QRA 2026-03-13 4"],
  ["prices", "| id | date | price | / |---|---|--:| / | A | 1150313 | 4 |", "A 2026-03-13 4"],
  ["prices", `Index,Level / ${"Banks,1.5 / ".repeat(150)}證券代號,成交股數,收盤價 / 9901,5,13`, "9901 13"],
  ["volumes", "Code,K:QRA(VO) / 13/03/2026,30.5", "K:QRA 2026-03-13 30500"],
  ["volumes", "ts_code,trade_date,vol / 609901.SH,20260313,12.34", "609901.SH 2026-03-13 1234"],
  ["volumes", "id,date,volume / --,----,------ / QRA,2026-03-13,74", "QRA 2026-03-13 74"],
  ["volumes", "SYMBOL,DATE1,TTL_TRD_QNTY / QRA,13-Mar-2026,74", "QRA 2026-03-13 74"],
  ["volumes", "Code,Date,Volume (lots),Lot size / A,2026-03-13,5,500", "A 2026-03-13 2500"],
])("%s: %s", (kind, rows, expected) => {
  const reading = open(kind, rows);
  expect([reading.errors, shown(reading, "id", "date", "price", "volume", "currency")]).toEqual([
    [],
    expected,
  ]);
});

test.each([
  "id,date,volume,unit\nA,2026-03-13,5,1000\n",
  "id,date,volume (000)\nA,2026-03-13,5\n",
  "ts_code,date,vol\nA,2026-03-13,50\n",
])("the short cut for clean volumes does not pass over the units in %j", (text) => {
  expect([...readVolumes([file(text)]).history.volumes]).toEqual([5000]);
});

test.each([
  [
    "Ticker,NAME,COUNTRY_ISO,CRNCY,PX_LAST,EQY_SH_OUT,EQY_FREE_FLOAT_PCT / 9901 HK Equity,A,CN,HKD,30.5,920.412,65.5",
    "HK HKD 30.5 920412000 0.655",
  ],
  ["Type,NAME,GEOGN,ISOCUR,P,NOSH,NOSHFF / K:QRA,A,HONG KONG,K$,30.5,1000,65", "HK HKD 30.5 1000000 0.65"],
  ["Symbol,Name,Market,Close (Baht),Market Cap (M.Baht) / A,A,SET,10,5", "TH THB 10 500000"],
  [
    "(단위: 원, 천주, 백만원) / 종목코드,종목명,시장구분,종가,상장주식수 / 009901,가,KOSPI,100,5",
    "KR KRW 100 5000",
  ],
  [
    "Stock,Company,Country,Currency,Closing,Shares / Code,Name,,,Price,Outstanding (m) / A,A,DK,Danish Krone,100,5",
    "DK DKK 100 5000000",
  ],
  [
    "Above USD 100 million, in 2026 (Top 100) / id,name,country,currency,price,Market cap / A,A,KW,KWd,250,5000",
    "KW KWF 250 20000",
  ],
  [
    "Ticker,Name,Location,Exchange,Currency,Price,Shares / 97,A,China,Hong Kong Exchanges And Clearing Ltd,USD,1,2",
    "HK USD 1 2",
  ],
  ["id,name,country,market,currency,price,shares / A,A,SE,Nasdaq,SEK,1,2", "SE SEK 1 2"],
  [`${HEADER} / A.T,A,US,USD,1,2`, "US USD 1 2"],
])("securities: %s", (rows, expected) => {
  const reading = open("securities", rows);
  expect([reading.errors, shown(reading, "listedIn", "currency", "price", "shares", "freeFloat")]).toEqual([
    [],
    expected,
  ]);
});

test.each([
  ["volumes", "id,date,Volume (lots) / A,2026-03-13,5", "volume", "100", "volume", "500"],
  ["prices", "id,price,Unit / A,450,100", "unit", "per price", "price", "4.5"],
  ["prices", "Đơn vị: nghìn đồng / Mã CK,Giá đóng cửa / A,45.5", "price", "1000", "price", "45500"],
  ["prices", "id,date,price / A,2026-03-15T16:00:00Z,1", "zone", "next-day", "date", "2026-03-16"],
  ["prices", "id,date,price / A,2026-03-12T16:00:00Z,1", "zone", "utc", "date", "2026-03-12"],
  [
    "prices",
    "Date,Quorra Oil,Zedwick Bank / 2026-03-13,1,2",
    "shape",
    "lines",
    "id",
    "Quorra Oil, Zedwick Bank",
  ],
  [
    "securities",
    "id,name,country,currency,price,CUR_MKT_CAP / A,A,US,USD,10,5",
    "market_cap",
    "1000000",
    "shares",
    "500000",
  ],
  ["events", "id,ex_date,type,ratio / A,2026-03-13,split,1:5", "ratios", "before-first", "ratio", "5"],
  ["members", "Code,Name / QRA,Q /  / Changes: / OLX,O", "block", "leave", "id", "QRA"],
  ["members", "Code,Name / QRA,Q /  / Changes: / OLX,O", "block", "keep", "id", "OLX, QRA"],
])("%s: %s is asked about", (kind, rows, key, answer, field, expected) => {
  const answered = open(kind, rows, { answers: { [key]: answer } });
  expect([open(kind, rows).asks, answered.errors, shown(answered, field)]).toEqual([[key], [], expected]);
});

test("a market file's previous close is in the units of its price", () => {
  const closes = (rows) => shown(open("market", rows), "price", "previousClose");
  expect([
    closes("Prices in thousands / id,price,previous_close / A,4.5,4"),
    closes("id,price,previous_close,Price scale / A,4.5,4,1000"),
  ]).toEqual(["4500 4000", "4500 4000"]);
});

test("a person can point at the header, and overrule its units", () => {
  const reading = open("prices", "id,price / X,1 / Code,Close (m) / A,5", {
    answers: { header: "3", price: "thousands" },
  });
  expect(shown(reading, "id", "price")).toBe("A 5000");
});

test.each([
  ["fx", "Date,JPY,Trade-weighted / 2026-03-12,150,61", 'left out, as naming no currency: "Trade-weighted"'],
  ["prices", "Date,QRA,ZDW,PLM,Remarks / 2026-03-13,1,2,3,checked", 'naming no line and figure: "Remarks"'],
  [
    "holdings",
    "id,currency,shares,Free float / A,USD,1,N/A / B,USD,1,0.5",
    "row 2, column investability: has no value",
  ],
  ["fx", "Currency,Rate / JPY,15000 / KRW,1400", "is far from the usual JPY"],
  ["holdings", "id,currency,shares,Weighting factor / A,USD,1,0.5", '"Weighting factor" was left out'],
  ["members", "Code,Status / QRA,Member / OLX,Deleted", 'row 3, value "Deleted": is read as a member'],
  ["members", "Code / QRA / Excluded: / OLX", "a list of lines that are not members"],
  ["prices", "id,Handelstag,price / A,2026-03-12,1 / A,2026-03-13,2", '"Handelstag" was taken for it'],
  ["securities", `${HEADER},market / A,A,HK,HKD,1,1,XHKG`, "names an exchange but none of its boards"],
  [
    "securities",
    "id,name,country,currency,price,Market Cap / QRA,Q Class A Common Stock,US,USD,100,1000 / QRC,Q Class C Capital Stock,US,USD,101,1010",
    "would count twice",
  ],
])("%s: %s is read with a warning", (kind, rows, warning) => {
  const { errors, warnings } = open(kind, rows);
  expect([errors, warnings]).toEqual([[], expect.arrayContaining([expect.stringContaining(warning)])]);
});

test.each([
  ["prices", "Date,QRA,ZDW / 2026-13-45,1,2 / 2026-03-13,1,2", 'row 2, column date, value "2026-13-45"'],
  ["prices", "Date,QRA,ZDW / 2026-03-12,1,x / 2026-03-13,1,2", 'is not a number (under "ZDW")'],
  ["prices", "Date,QRA,ZDW / 2026-03-12,1 / 2026-03-13,1,2", "row 2: has 2 cells where the header has 3"],
  [
    "prices",
    "id,Von,Bis,price / A,2026-03-12,2026-03-13,1 / A,2026-03-13,2026-03-16,1",
    'whether it is "Von" or "Bis"',
  ],
  ["members", "QRA,Quorra / ZDW,Code", "there is a header but no rows"],
  ["events", "id,ex_date,type,ratio,amount / A,2026-03-13,split,2,5", "has no meaning for split"],
  ["securities", `${HEADER} / A,A,AU,AUd,1,1`, "is a minor unit of AUD"],
])("%s: %s is refused for its real cause", (kind, rows, cause) => {
  expect(open(kind, rows).errors).toEqual([expect.stringContaining(cause)]);
});

test("terms are shares after ÷ shares before, by the kind of action", () => {
  const rows = [
    "split,2-for-1,",
    "split,3:2,",
    "Reverse split,10:1,",
    "Bonus issue,1:2,",
    "rights,1 for 4,5",
  ].map((terms, line) => `L${line},2026-03-13,${terms}`);
  expect(open("events", ["id,ex_date,type,ratio,amount", ...rows].join(" / ")).column("ratio")).toEqual([
    "2",
    "1.5",
    "0.1",
    "1.5",
    "1.25",
  ]);
});

test("holdings are weighted by the lower of free float and foreign limit, unless they give their investability", () => {
  const weights = (more, cells) =>
    open("holdings", `id,currency,shares,${more} / A,USD,1,${cells}`).column("investability");
  expect([
    weights("Free-float factor,FOL", "0.6,0.49"),
    weights("free_float,investability", "0.6,0.15"),
  ]).toEqual([["0.49"], ["0.15"]]);
});

test("an amount is brought from pounds to its line's pence, and refused in another currency", () => {
  const problems = new Problems();
  const { table } = open(
    "dividends",
    "id,ex_date,amount,currency / A,2026-03-13,0.125,GBP / B,2026-03-13,1,USD",
  );
  const lines = currenciesIn([
    { id: "A", currency: "GBX" },
    { id: "B", currency: "HKD" },
  ]);
  expect([
    inLineCurrencies(table, lines, problems).rows[0].amount,
    problems.list().map(describeProblem),
  ]).toEqual([
    "12.5",
    [expect.stringContaining('row 3, column amount, value "1": is in USD, but B is priced in HKD')],
  ]);
});

test("a zip of each line's dividends takes their ids from its files' names", () => {
  const content = zip({
    "QRA.csv": "Date,Dividends\n2026-03-13,0.5",
    "ZDW.L.csv": "Date,Dividends\n2026-03-13,2",
  });
  expect(shown(read(content, { kind: "dividends" }), "id", "amount")).toBe("QRA 0.5, ZDW.L 2");
});

test("the limits on columns and on a cell are told as such", () => {
  const across = (first, count, cell) =>
    `${first},${Array.from({ length: count }, (_, at) => `T${at}`)} / 2026-03-13${`,${cell}`.repeat(count)}`;
  expect(open("prices", across("date", MAX_COLUMNS + 1, 1)).table.rows).toHaveLength(MAX_COLUMNS + 1);
  expect([
    open("members", across("id", MAX_COLUMNS, "x")).errors,
    open("prices", across("id,price", MAX_COLUMNS, "x")).errors,
    open("prices", across("date", MAX_WIDE_COLUMNS, 1)).errors,
    open("members", `id,name / A,${"x".repeat(MAX_CELL_LENGTH + 1)} / B,${"x".repeat(MAX_CELL_LENGTH)}`)
      .errors,
  ]).toEqual(
    ["1,000 columns", "1,000 columns", "60,000 columns", "32,767 characters"].map((limit) => [
      expect.stringContaining(`${limit}, which is the limit`),
    ]),
  );
});
