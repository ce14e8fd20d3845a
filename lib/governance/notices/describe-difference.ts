import { isSameFile, type ChangedRow, type FileDifference, type FileRow } from "../../exports/compare-files";
import { groupBy } from "../../market/group-by";
import { counted, day, grouped, percent, together, upperFirst, weight } from "../../wording/format";

/** A column that changes in more rows than this is summed up by its largest change. */
const TOLD_IN_FULL = 12;
const NAMED_UP_TO = 40;

const COLUMN_NAMES: Readonly<Record<string, string>> = {
  isin: "ISIN",
  sedol: "SEDOL",
  icb: "ICB subsector",
  per_usd: "rate to the US dollar",
  full_cap_usd: "full cap in US dollars",
  listed_in: "country of listing",
};
const CODES = ["id", "company", "isin", "sedol", "icb", "name"];

export function underHeading(title: string, lines: readonly string[]): string {
  return lines.length > 0 ? [`${title}:`, ...lines].join("\n") : `${title}: no change.`;
}

/** Lines that account for every cell in which a file differs from the one that it replaces. */
export function listDifferences({ added, removed, changed }: FileDifference): string[] {
  const columns = changedColumns(changed);
  const isRare = (column: string): boolean => (columns.get(column)?.length ?? 0) <= TOLD_IN_FULL;
  const told = new Set(changed.filter((row) => row.columns.some(isRare)));
  const others = changedColumns(changed.filter((row) => !told.has(row)));
  return [
    ...listed("in", added),
    ...listed("out", removed),
    ...[...told].map(
      (row) => `${nameOf(row.to)}: ${row.columns.map((column) => cell(row, column)).join("; ")}.`,
    ),
    ...[...others].map(([column, rows]) => sumUp(column, rows, told.size > 0)),
  ];
}

/** For a file of many indices, with a line for each that differs. `by` is the column that names them. */
export function listEachIndex(difference: FileDifference, by: string): string[] {
  const added = groupBy(difference.added, (row) => row[by]);
  const removed = groupBy(difference.removed, (row) => row[by]);
  const changed = groupBy(difference.changed, ({ to }) => to[by]);
  const names = [...new Set([...added.keys(), ...removed.keys(), ...changed.keys()])];
  const lines = names.slice(0, NAMED_UP_TO).map((name) => {
    const sentences = [
      ...listed("in", added.get(name) ?? [], TOLD_IN_FULL),
      ...listed("out", removed.get(name) ?? [], TOLD_IN_FULL),
      ...[...changedColumns(changed.get(name) ?? [])].map(([column, rows]) => sumUp(column, rows, false)),
    ];
    return `${name}. ${sentences.join(" ")}`;
  });
  const rest = names.slice(NAMED_UP_TO);
  return [...lines, ...(rest.length > 0 ? [`These differ too: ${rest.join("; ")}.`] : [])];
}

/** For a file whose figures another paragraph gives. */
export function describeBriefly(title: string, difference: FileDifference): string {
  if (isSameFile(difference)) return `${title}: no change.`;
  const { added, removed, changed } = difference;
  const columns = together([...changedColumns(changed).keys()].map(columnName));
  const parts = [
    added.length > 0 && `${counted(added.length, "row")} added`,
    removed.length > 0 && `${counted(removed.length, "row")} removed`,
    changed.length > 0 && `${counted(changed.length, "row")} changed, in ${columns}`,
  ];
  return `${title}: ${parts.filter(Boolean).join("; ")}.`;
}

function changedColumns(rows: readonly ChangedRow[]): Map<string, ChangedRow[]> {
  const columns = new Map<string, ChangedRow[]>();
  for (const row of rows)
    for (const column of row.columns) (columns.get(column) ?? columns.set(column, []).get(column))?.push(row);
  return columns;
}

function listed(now: "in" | "out", rows: readonly FileRow[], most = NAMED_UP_TO): string[] {
  if (rows.length === 0) return [];
  const named = rows
    .slice(0, most)
    .map((row) => `${nameOf(row)}${row.weight && now === "in" ? `, at ${weight(row.weight)}` : ""}`);
  return [
    `Now ${now}: ${named.join("; ")}${rows.length > most ? `; and ${grouped(rows.length - most)} more` : ""}.`,
  ];
}

function sumUp(column: string, rows: readonly ChangedRow[], besidesOthers: boolean): string {
  // A weight's move matters by its size, and any other figure's by its proportion.
  const size = ({ from, to }: ChangedRow): number => {
    const [old, now] = [Number(from[column]), Number(to[column])];
    return CODES.includes(column) ? 0 : Math.abs(column === "weight" ? now - old : now / old - 1) || 0;
  };
  const largest = rows.reduce((best, row) => (size(row) > size(best) ? row : best));
  const which = rows.length === 1 ? "that of" : size(largest) > 0 ? "most of all that of" : "such as that of";
  const count = counted(rows.length, besidesOthers ? "other line" : "line");
  return `${upperFirst(columnName(column))}: ${count} ${rows.length === 1 ? "changes" : "change"}, ${which} ${nameOf(largest.to)}, ${move(largest, column)}.`;
}

const columnName = (column: string): string => COLUMN_NAMES[column] ?? column.replaceAll("_", " ");

const cell = (row: ChangedRow, column: string): string => `${columnName(column)} ${move(row, column)}`;

function nameOf(row: FileRow): string {
  const id = row.id ?? row.company ?? row.region ?? "";
  return row.name ? `${row.name} (${id})` : id;
}

/** With enough places that the two never look equal. */
function move({ from, to }: ChangedRow, column: string): string {
  const values = [from[column] ?? "", to[column] ?? ""];
  const spellings: ((value: string) => string)[] = CODES.includes(column)
    ? []
    : column.endsWith("date")
      ? [day]
      : column === "weight"
        ? [weight, ...[4, 6, 8, 10].map((places) => (value: string) => percent(value, places))]
        : values.every((value) => Number.isFinite(Number(value)))
          ? [grouped]
          : [];
  const spelt = spellings.map((spell) => values.map((value) => value && spell(value)));
  const [old, now] = spelt.find(([a, b]) => a !== b) ?? values;
  return `from ${old || "none"} to ${now || "none"}`;
}
