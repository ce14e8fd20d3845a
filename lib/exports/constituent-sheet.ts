import type { ReviewResult } from "../engine/review-result";
import { exact, toDecimal, type Decimal } from "../market/exact";
import { reviewSheet, type RowLabels, type Sheet } from "./sheet";

export const WEIGHT_FORMAT = "0.000000%";

/** Twelve places: a billion tracking the index is then out by less than a cent a line. */
export function published(figure: Decimal): Decimal {
  return toDecimal(exact(figure), 12);
}

/** One row for each line of the index after the review. Funds' programs read these columns: only add to them. */
export function constituentSheet(source: RowLabels & { result: Pick<ReviewResult, "lines"> }): Sheet {
  return reviewSheet(
    source,
    source.result.lines,
    [
      { name: "id", type: "text", width: 12, value: (line) => line.id },
      { name: "company", type: "text", width: 12, value: (line) => line.company },
      { name: "isin", type: "text", width: 15, value: (line) => line.isin },
      { name: "sedol", type: "text", width: 10, value: (line) => line.sedol },
      { name: "name", type: "text", width: 32, value: (line) => line.name },
      { name: "country", type: "text", width: 9, value: (line) => line.country },
      { name: "currency", type: "text", width: 10, value: (line) => line.currency },
      {
        name: "price",
        type: "number",
        width: 14,
        format: "#,##0.00####",
        value: (line) => published(line.price),
      },
      { name: "price_date", type: "date", width: 12, value: (line) => line.priceDate },
      { name: "per_usd", type: "number", width: 12, value: (line) => published(line.perUsd) },
      { name: "shares", type: "number", width: 17, format: "#,##0", value: (line) => published(line.shares) },
      {
        name: "investability",
        type: "number",
        width: 13,
        format: "0.0000",
        value: (line) => published(line.investability),
      },
      {
        name: "capping_factor",
        type: "number",
        width: 16,
        format: "0.000000000",
        value: (line) => published(line.cappingFactor),
      },
      {
        name: "weight",
        type: "number",
        width: 13,
        format: WEIGHT_FORMAT,
        value: (line) => published(line.weight),
      },
    ],
    [
      { name: "segment", type: "text", width: 9, value: (line) => line.segment ?? null },
      { name: "listed_in", type: "text", width: 9, value: (line) => line.listedIn ?? null },
      { name: "icb", type: "text", width: 10, value: (line) => line.icb ?? null },
    ],
  );
}
