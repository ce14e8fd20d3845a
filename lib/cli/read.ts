import type { Understood } from "../intake/part";
import { isError } from "../intake/problem";
import { readTable } from "../intake/read-table";
import { readableColumns, type TableKind } from "../intake/table-kinds";
import { columnName } from "../market/column-name";
import type { Declared, OwnValues } from "../market/own-columns";
import { declaredBy } from "../rulebook/columns";
import { counted } from "../wording/format";
import { rulebookFinder } from "./choose-rulebook";
import { Failure } from "./failure";
import { withMappings, type MappingOptions } from "./mappings";
import { explainProblem, failOnErrors, print, printJson, table } from "./print";

export interface ReadOptions extends MappingOptions {
  join?: string[];
  rulebook?: string[];
  json?: boolean;
}

const ROWS_SHOWN = 20;

/** Held as exact text inside, these are JSON numbers outside. */
const NUMERIC = new Set(
  "price shares free_float foreign_limit foreign_held public_votes investability capping_factor per_usd volume ratio amount unpaid_calls tracked_interest votes_per_share unlisted_votes stake factor withholding".split(
    " ",
  ),
);
const FLAGS = new Set([
  "surveillance",
  "shariah",
  "suspended",
  "stock_connect",
  "nominated",
  "newly_eligible",
  "was_restricted",
]);

export async function read(kind: TableKind, file: string, options: ReadOptions): Promise<void> {
  const { find, own } = await rulebookFinder(null, options.rulebook);
  const declared = declaredBy(...(await Promise.all(own.map(find))));
  const files = withMappings([file, ...(options.join ?? [])], kind, { ...options, declared });
  const { table: understood, problems, drafts, understood: parts } = readTable(kind, files);
  const blanks = Object.fromEntries(
    understood.columns.map((column) => [column, FLAGS.has(column) ? false : null]),
  );
  // While a column is missing no row is sound, but what there is of them is still worth seeing.
  const lacking = Object.entries(readableColumns(kind)).some(
    ([field, { required }]) => required && !understood.columns.includes(columnName(field)),
  );
  const rows = (lacking ? drafts : understood.rows).map((row) => ({ ...blanks, ...byColumn(row, declared) }));

  if (options.json) {
    printJson({ rows, problems, ignoredColumns: understood.ignored, files: parts });
  } else {
    const shown = rows
      .slice(0, ROWS_SHOWN)
      .map((row) => understood.columns.map((column) => String(row[column] ?? "")));
    const more =
      rows.length > shown.length ? `; the first ${shown.length} are shown, and --json gives all` : "";
    print(
      ...parts.flatMap((part) => (part ? describeReading(part) : [])),
      ...(shown.length > 0 ? [table(understood.columns, shown, [...NUMERIC]), ""] : []),
      `${counted(rows.length, "row")} understood${more}.`,
      ...(understood.ignored.length > 0
        ? [`Headers not used: ${understood.ignored.map((name) => JSON.stringify(name)).join(", ")}`]
        : []),
      ...problems
        .filter((problem) => !isError(problem))
        .map((problem) => `Warning: ${explainProblem(problem)}`),
    );
  }
  failOnErrors(problems);
  if (rows.length === 0) throw new Failure(`${file}: it gives no rows`);
}

function describeReading({ file, format, headerRow, columns, options }: Understood): string[] {
  const sources = Object.entries(columns).filter(
    ([name, { header = name, note }]) => header !== name || note,
  );
  return [
    `${file}: ${format}; header in row ${headerRow}${options.map(({ key, chosen }) => `; ${key} ${chosen}`).join("")}`,
    ...sources.map(
      ([name, { header, note }]) =>
        `  ${name}: ${[header && JSON.stringify(header), note].filter(Boolean).join(", ")}`,
    ),
    "",
  ];
}

function byColumn(
  { own = {}, ...row }: object & { own?: OwnValues },
  { columns = {} }: Declared = {},
): Record<string, unknown> {
  const usual = Object.entries(row).map(([field, value]: [string, unknown]) => {
    const column = columnName(field);
    return [column, NUMERIC.has(column) ? Number(value) : value] as const;
  });
  const declared = Object.entries(own).map(
    ([column, value]) =>
      [
        column,
        columns[column] === "text" ? value : columns[column] === "flag" ? value === "true" : Number(value),
      ] as const,
  );
  return Object.fromEntries([...usual, ...declared]);
}
