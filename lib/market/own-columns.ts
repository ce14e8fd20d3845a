export const COLUMN_TYPES = ["text", "number", "fraction", "flag"] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

/** What a rulebook adds to the securities file. */
export interface Declared {
  columns?: Readonly<Record<string, ColumnType>>;
  /** The indices that its `underlying` column may name, besides those that are shipped. */
  indices?: readonly string[];
}

/** A line's cells in declared columns, by name: decimal text for a figure, and `true` or `false` for a flag. */
export type OwnValues = Readonly<Record<string, string>>;

/** Marks a declared column's field while a file is read, so that it can never be taken for a built-in one. */
export const OWN_FIELD = "own:";

export const COLUMN_NAME = /^\p{L}[\p{L}\p{N}_ -]{0,59}$/u;
