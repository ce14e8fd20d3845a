import Papa from "papaparse";
import { MAX_CELLS } from "../limits";
import { isFilled, tooManyRows, type Grid } from "./grid";

const SEPARATORS = [",", ";", "\t", "|"];
const HEAD = 30_000;

/** How many of our columns a row names. */
export type HeaderScore = (cells: readonly string[]) => number;

/** The separator that gives the best header or, failing that, the most cells. */
export function findSeparator(text: string, score: HeaderScore): { separator: string; known: number } {
  const head = text.slice(0, HEAD).replace(/\r\n?/g, "\n");
  const tried = SEPARATORS.map((separator) => {
    const { data } = Papa.parse<string[]>(head, { delimiter: separator, newline: "\n", preview: 100 });
    const widths = data
      .filter((cells) => cells.some(isFilled))
      .map(({ length }) => length)
      .sort((a, b) => a - b);
    return { separator, known: Math.max(0, ...data.map(score)), width: widths[widths.length >> 1] ?? 0 };
  });
  return tried.reduce((best, next) =>
    (next.known - best.known || next.width - best.width) > 0 ? next : best,
  );
}

export function splitRecords(text: string, score: HeaderScore, maxRows: number): Grid {
  const { separator } = findSeparator(text, score);
  // Counted first, so that a file far too long is refused before any memory is spent on it.
  const lines = Math.max(occurrences(text, "\n", maxRows * 2), occurrences(text, "\r", maxRows * 2));
  if (lines >= maxRows * 2) throw tooManyRows(maxRows);
  if (occurrences(text, separator, MAX_CELLS) >= MAX_CELLS) throw tooManyRows(Math.min(maxRows, lines));

  // The parser takes one kind of line end for the whole file, and files that were joined together mix them.
  const unified = text
    .replace(/\r\r?\n?/g, (end) => (end === "\r\r" ? "\n\n" : "\n"))
    .replaceAll("\n\uFEFF", "\n");
  // It also takes a quotation mark after a space for text, and would split a quoted number at its commas.
  const tight =
    separator === "\t" || !unified.includes(`${separator} "`)
      ? unified
      : unified.replace(new RegExp(`"[^"]*"|[${separator}] +(?=")`, "g"), (found) =>
          found.startsWith('"') ? found : separator,
        );
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: separator, newline: "\n" });
  const badQuotes = new Set(errors.map(({ row }) => row));
  const rows = data
    .map((cells, position) => ({ row: position + 1, cells, badQuotes: badQuotes.has(position) }))
    .filter(({ cells }) => cells.some(isFilled));
  if (rows.length > maxRows + 1) throw tooManyRows(maxRows);
  return { separator, rows };
}

function occurrences(text: string, mark: string, atMost: number): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0 && count < atMost; at = text.indexOf(mark, at + 1)) count++;
  return count;
}
