import Papa from "papaparse";

export interface SplitText {
  separator: string;
  /** Blank rows are left out, but still counted. */
  records: { row: number; cells: string[]; badQuotes: boolean }[];
}

const SEPARATORS = [",", ";", "\t", "|"];

/** Splits delimited text on whichever separator its first line uses most. */
export function splitRecords(text: string): SplitText {
  // The parser takes one kind of line end for the whole file, and files that were joined together mix them.
  const lines = text.replace(/\r\n?/g, "\n");
  const header = (/^.*\S.*$/m.exec(lines)?.[0] ?? "").replace(/"[^"]*"/g, "");
  const uses = (separator: string): number => header.split(separator).length;
  const separator = SEPARATORS.reduce((best, candidate) => (uses(candidate) > uses(best) ? candidate : best));

  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: separator, newline: "\n" });
  const badQuotes = new Set(errors.map(({ row }) => row));
  const records = data
    .map((cells, position) => ({ row: position + 1, cells, badQuotes: badQuotes.has(position) }))
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ""));
  return { separator, records };
}
