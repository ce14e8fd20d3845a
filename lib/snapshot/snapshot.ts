import type { ReviewInput } from "../engine/review-input";
import type { Problem } from "../intake/problem";
import { readTable, type SourceFile, type Table } from "../intake/read-table";
import type { RowOf } from "../intake/table-kinds";

/** The files that a review can take, and the kind of table that each holds. */
export const INPUT_KINDS = {
  securities: "securities",
  members: "members",
  fx: "fx",
  cappingPrices: "prices",
  actions: "actions",
} as const;

export type InputName = keyof typeof INPUT_KINDS;
export const INPUT_NAMES = Object.keys(INPUT_KINDS) as InputName[];

export type Tables = { [Name in InputName]?: Table<RowOf[(typeof INPUT_KINDS)[Name]]> };

/** The market data of one review. */
export type Snapshot = Tables & Required<Pick<Tables, "securities">>;

export function readInputs(files: Partial<Record<InputName, SourceFile>>): {
  tables: Tables;
  problems: Problem[];
} {
  const readings = INPUT_NAMES.flatMap((name) => {
    const file = files[name];
    return file ? [{ name, ...readTable(INPUT_KINDS[name], file) }] : [];
  });
  return {
    tables: Object.fromEntries(readings.map(({ name, table }) => [name, table])),
    problems: readings.flatMap(({ problems }) => problems),
  };
}

export function engineData(snapshot: Snapshot): Omit<ReviewInput, "rulebook" | "review" | "overrides"> {
  return {
    securities: { lines: snapshot.securities.rows, columns: snapshot.securities.columns },
    members: snapshot.members?.rows,
    rates: snapshot.fx?.rows,
    cappingPrices: snapshot.cappingPrices?.rows,
    actions: snapshot.actions?.rows,
  };
}
