import type { RegionOutcome } from "../engine/review-result";
import { reviewSheet, type ColumnOf, type ExportSource, type Sheet } from "./sheet";

type Row = Pick<RegionOutcome, "id" | "name"> & NonNullable<RegionOutcome["levels"]>;

/** For each region: the levels that this review applied, and those that a fast entrant must beat until the next. */
export function levelsSheet(source: ExportSource): Sheet {
  const rows = (source.result.regions ?? []).flatMap(({ id, name, levels }) =>
    levels ? { id, name, ...levels } : [],
  );
  const usd = (name: string, value: ColumnOf<Row>["value"]): ColumnOf<Row> => ({
    name,
    type: "number",
    width: 24,
    format: "#,##0",
    value,
  });
  return reviewSheet(source, rows, [
    { name: "region", type: "text", width: 20, value: ({ id }) => id },
    { name: "name", type: "text", width: 32, value: ({ name }) => name },
    usd("inclusion_level", ({ inclusion }) => inclusion),
    usd("exclusion_level", ({ exclusion }) => exclusion),
    usd("large_level", ({ fastEntry }) => fastEntry.largeLevel),
    usd("mid_level", ({ fastEntry }) => fastEntry.midLevel),
    usd("fast_entry_full_cap", ({ fastEntry }) => fastEntry.fullCap),
    usd("fast_entry_investable_cap", ({ fastEntry }) => fastEntry.investableCap),
    usd("fast_entry_low_float", ({ fastEntry }) => fastEntry.lowFloat),
    { name: "adjusted_by", type: "number", width: 12, value: ({ fastEntry }) => fastEntry.factor },
  ]);
}
