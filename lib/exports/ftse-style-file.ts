import Papa from "papaparse";
import type { Constituent } from "../engine/review-result";
import { exact, toDecimal, type Exact } from "../market/exact";
import { monthName } from "../wording/format";
import { published } from "./constituent-sheet";
import type { ExportSource, SheetColumn } from "./sheet";
import { writeCsv } from "./write-csv";

const [MILLION, HUNDRED] = [exact(1_000_000), exact(100)];

const COLUMNS = [
  ...["Code", "ISIN", "SEDOL", "Name", "Country", "Currency", "Subsector", "Size"].map((name) => ({
    name,
    type: "text" as const,
  })),
  ...[
    "Price",
    "Rate per USD",
    "Shares in Issue",
    "Investability Weight",
    "Capping Factor",
    "Full Mkt Cap (USD m)",
    "Investable Mkt Cap (USD m)",
    "Index Mkt Cap (USD m)",
    "Weight (%)",
  ].map((name) => ({ name, type: "number" as const })),
].map((column): SheetColumn => ({ ...column, width: 0 }));

/** The constituents inside the dated heading and the closing line that loaders of FTSE's files look for. */
export function ftseStyleFile({ result, rulebook, revisionHash, status, madeUp }: ExportSource): Buffer {
  const date = result.dates.effective.split("-").reverse().join("/");
  const heading = [
    `${date} ${status}${madeUp ? " made-up data" : ""}. FTSE-style file from Groundwork. Revision ${revisionHash}`,
    `Constituents of ${rulebook.name.replace(/\s+/g, " ")} after the ${monthName(result.review)} review`,
  ];
  return Buffer.concat([
    Buffer.from(`${Papa.unparse(heading.map((line) => [line]))}\r\n\r\n`),
    writeCsv({ columns: COLUMNS, rows: result.lines.map(rowOf) }),
    Buffer.from("XXXXXXXXXX\r\n"),
  ]);
}

function rowOf(line: Constituent): (string | null)[] {
  const { id, isin, sedol, name, country, currency, icb, segment } = line;
  const { price, perUsd, shares, investability, cappingFactor, weight } = line;
  const full = exact(price).mul(exact(shares)).div(exact(perUsd)).div(MILLION);
  const investable = full.mul(exact(investability));
  return [
    ...[id, isin, sedol, name, country, currency, icb ?? null, segment ?? null],
    ...[price, perUsd, shares, investability, cappingFactor].map(published),
    ...[full, investable, investable.mul(exact(cappingFactor))].map((cap) => fixed(cap, 6)),
    fixed(exact(weight).mul(HUNDRED), 10),
  ];
}

function fixed(figure: Exact, places: number): string {
  const [whole, fraction = ""] = toDecimal(figure, places).split(".");
  return `${whole}.${fraction.padEnd(places, "0")}`;
}
