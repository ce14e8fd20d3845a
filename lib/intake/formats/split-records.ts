import Papa from "papaparse";
import { MAX_CELLS } from "../limits";
import { isFilled, tooManyCells, tooManyColumns, tooManyRows, type Bounds, type Grid } from "./grid";

const SEPARATORS = [",", ";", "\t", "|", "，"];
/** How much is looked at first, and how much if that shows no header. */
const SAMPLES = [
  { characters: 30_000, rows: 100 },
  { characters: 300_000, rows: 3000 },
] as const;

/** How many of our columns a row names. */
export type HeaderScore = (cells: readonly string[]) => number;

/** The separator that gives the best header or, failing that, the most cells. */
export function findSeparator(text: string, score: HeaderScore): { separator: string; known: number } {
  const near = trySeparators(text, score, SAMPLES[0]);
  const far = near.known < 2 && near.width < 2 ? trySeparators(text, score, SAMPLES[1]) : near;
  return far.known >= 2 ? far : near;
}

function trySeparators(
  text: string,
  score: HeaderScore,
  { characters, rows }: (typeof SAMPLES)[number],
): { separator: string; known: number; width: number } {
  const head = text.slice(0, characters).replace(/\r\n?/g, "\n");
  const tried = SEPARATORS.filter((separator) => separator === "," || head.includes(separator)).map(
    (separator) => {
      const { data } = Papa.parse<string[]>(head, { delimiter: separator, newline: "\n", preview: rows });
      const widths = data
        .filter((cells) => cells.some(isFilled))
        .map(({ length }) => length)
        .sort((a, b) => a - b);
      return { separator, known: Math.max(0, ...data.map(score)), width: widths[widths.length >> 1] ?? 0 };
    },
  );
  return tried.reduce((best, next) =>
    (next.known - best.known || next.width - best.width) > 0 ? next : best,
  );
}

export function splitRecords(given: string, score: HeaderScore, { rows: maxRows, columns }: Bounds): Grid {
  const text = withoutMarkdown(given);
  const { separator } = findSeparator(text, score);
  // Counted first, so that a file far too long is refused before any memory is spent on it.
  const lines = Math.max(occurrences(text, "\n", maxRows * 2), occurrences(text, "\r", maxRows * 2));
  if (lines >= maxRows * 2) throw tooManyRows(maxRows);
  if (occurrences(text, separator, MAX_CELLS) >= MAX_CELLS) throw tooManyCells();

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
  const wide = rows.find(({ cells }) => cells.length > columns && cells.findLastIndex(isFilled) >= columns);
  if (wide) throw tooManyColumns(wide.row, columns);
  return { separator, rows };
}

/** A table that was pasted from a chat or a wiki has a fence around it, or a rule under its header. They become blank lines. */
function withoutMarkdown(text: string): string {
  const head = text.slice(0, SAMPLES[0].characters);
  const unfenced = /^(```|~~~)/m.test(head) ? text.replace(/^(```|~~~)[\w ]{0,20}$/gm, "") : text;
  const rule = /^\|? ?:?-{2,200}:? ?(\| ?:?-{2,200}:? ?)+\|?$/m;
  return rule.test(head) ? unfenced.replace(rule, "") : unfenced;
}

function occurrences(text: string, mark: string, atMost: number): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0 && count < atMost; at = text.indexOf(mark, at + 1)) count++;
  return count;
}
