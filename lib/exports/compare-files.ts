import Papa from "papaparse";

export type FileRow = Readonly<Record<string, string>>;

export interface ChangedRow {
  from: FileRow;
  to: FileRow;
  columns: string[];
}

/** How one released table differs from another, cell by cell. */
export interface FileDifference {
  added: FileRow[];
  removed: FileRow[];
  changed: ChangedRow[];
}

/** These say which release a row belongs to, so they always differ. */
const LABELS = ["review", "status", "revision"];

/** These follow the prices that happened to be loaded, and are not what an index chose to hold. */
const MARKET_COLUMNS = ["price", "price_date", "per_usd", "weight"];

/** Compares two CSV files as they went out. Rows are matched by the `key` columns, and columns by name. */
export function compareFiles(
  before: Uint8Array,
  after: Uint8Array,
  key: readonly string[] = ["id"],
): FileDifference {
  const [old, now] = [readRows(before, key), readRows(after, key)];
  // A column that an older release did not write is no change of figures.
  const shared = now.columns.filter((column) => old.columns.includes(column) && !LABELS.includes(column));
  const difference: FileDifference = {
    added: [],
    removed: [...old.rows].filter(([id]) => !now.rows.has(id)).map(([, row]) => row),
    changed: [],
  };
  for (const [id, to] of now.rows) {
    const from = old.rows.get(id);
    const columns = from ? shared.filter((column) => from[column] !== to[column]) : [];
    if (!from) difference.added.push(to);
    else if (columns.length > 0) difference.changed.push({ from, to, columns });
  }
  return difference;
}

export function isSameFile({ added, removed, changed }: FileDifference): boolean {
  return added.length + removed.length + changed.length === 0;
}

/** Whether two constituent files hold the same lines in the same amounts, at whatever prices. */
export function sameHoldings({ changed, ...rest }: FileDifference): boolean {
  return isSameFile({
    ...rest,
    changed: changed.filter(({ columns }) => columns.some((column) => !MARKET_COLUMNS.includes(column))),
  });
}

function readRows(
  bytes: Uint8Array,
  key: readonly string[],
): { columns: string[]; rows: Map<string, FileRow> } {
  const { data, meta } = Papa.parse<FileRow>(new TextDecoder().decode(bytes), {
    header: true,
    delimiter: ",",
    skipEmptyLines: true,
  });
  return {
    columns: meta.fields ?? [],
    rows: new Map(data.map((row) => [key.map((column) => row[column]).join("\n"), row])),
  };
}
