import { date } from "../cells";
import type { GridRow } from "../formats/grid";
import { fileProblem, fileWarning, type Problem } from "../problem";
import { isDateLike } from "../values/dates";
import { tidyHeader } from "./headers";
import type { LocatedColumn } from "./locate-columns";

/**
 * The column of dates, where its header is blank or is none that we know. Under a header it is taken only if the rows
 * cannot be told apart without it: beside one row for each line, it could be any date at all.
 */
export function unnamedDate(
  file: string,
  located: readonly LocatedColumn[],
  header: GridRow,
  rows: readonly GridRow[],
): { column?: LocatedColumn; problem?: Problem } {
  const sample = rows.slice(0, 50);
  const holdsDates = (source: number): boolean =>
    sample.every(({ cells }) =>
      isDateLike(cells[source] ?? "", /^ ?(19|20)\d{6}$/.test(cells[source] ?? "")),
    );
  const [first, other] = header.cells.flatMap((cell, source) =>
    sample.length > 0 && !located.some((column) => column.source === source) && holdsDates(source)
      ? { source, header: tidyHeader(cell) }
      : [],
  );
  if (!first) return {};
  const column = { ...first, read: date, field: "date", name: "date", units: {} };
  if (first.header === "") return { column };
  const key = (located.find(({ name }) => name === "id") ?? located.find(({ name }) => name === "currency"))
    ?.source;
  const repeats = typeof key !== "number" || new Set(rows.map(({ cells }) => cells[key])).size < rows.length;
  const [place, title] = [{ row: header.row, column: "date" }, JSON.stringify(first.header)];
  if (!repeats)
    return {
      problem: fileWarning(
        file,
        `${title} holds dates, and was left out; if they are the days of the figures, say so`,
        place,
      ),
    };
  return other
    ? {
        problem: fileProblem(
          file,
          `no header is known to mean the date; say whether it is ${title} or ${JSON.stringify(other.header)}`,
          place,
        ),
      }
    : {
        column,
        problem: fileWarning(
          file,
          `no header is known to mean the date, so ${title} was taken for it`,
          place,
        ),
      };
}
