import { fold } from "./cells";
import { fileProblem, type Problem } from "./problem";
import { columnName, type Column } from "./table-kinds";

/** Both are keyed by our column name. */
export interface Mapping {
  /** The header that holds a column. */
  map?: Readonly<Record<string, string>>;
  /** One value for every row. */
  set?: Readonly<Record<string, string>>;
}

export interface LocatedColumn extends Column<unknown> {
  field: string;
  name: string;
  /** A position in the row, or the text that stands for every row. */
  source: number | string;
}

export function locateColumns(
  file: string,
  header: { row: number; cells: readonly string[] },
  columns: Readonly<Record<string, Column<unknown>>>,
  { map = {}, set = {} }: Mapping,
): { located: LocatedColumn[]; ignored: string[]; problems: Problem[] } {
  const located: LocatedColumn[] = [];
  const problems: Problem[] = [];
  const headers = header.cells.map((cell) => cell.trim());

  for (const [field, column] of Object.entries(columns)) {
    const name = columnName(field);
    const wanted = fold(map[name] ?? name);
    const positions = headers.flatMap((text, position) => (fold(text) === wanted ? position : []));
    const source = set[name] ?? positions[0];
    const refuse = (cause: string): number =>
      problems.push(fileProblem(file, cause, { row: header.row, column: name }));

    if (typeof source === "number" && positions.length > 1) refuse("more than one header names this column");
    if (source !== undefined) located.push({ ...column, field, name, source });
    else if (map[name] !== undefined) refuse(`there is no header ${JSON.stringify(map[name])}`);
    else if (column.required) refuse(`this column is missing; the headers are ${quote(headers)}`);
  }
  const ignored = headers.filter(
    (text, position) => text && !located.some(({ source }) => source === position),
  );
  return { located, ignored, problems };
}

function quote(headers: readonly string[]): string {
  const shown = headers.slice(0, 15).map((text) => JSON.stringify(text.slice(0, 40)));
  return [...shown, ...(headers.length > shown.length ? ["…"] : [])].join(", ");
}
