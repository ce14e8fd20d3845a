import type { Correctable } from "../../engine/review-input";
import { BadCell } from "../../intake/cells";
import { TABLE_SPECS } from "../../intake/table-kinds";
import { FIELD_NAMES } from "../../wording/explain-ruling";
import { Refusal } from "../refusal";

/** Reads a figure that someone has typed, by the same rules as a cell of its file. */
export function readField(field: Correctable, written: string): string {
  const column =
    field === "cappingPrice" ? TABLE_SPECS.prices.columns.price : TABLE_SPECS.securities.columns[field];
  const value = written === "" ? new BadCell("is blank") : column.read(written);
  if (value instanceof BadCell)
    throw new Refusal(
      "invalid",
      `The ${FIELD_NAMES[field]} ${JSON.stringify(written.slice(0, 60))}: ${value.cause}.`,
    );
  return value;
}
