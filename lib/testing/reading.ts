import { describeProblem, isError } from "../intake/problem";
import { readTable } from "../intake/read-table";

export const HEADER = "id,name,country,currency,price,shares";

export const file = (content, name = "f.csv", mapping?) => ({ name, bytes: Buffer.from(content), mapping });

/** Reads a file, given as text or bytes, with short ways to look at the outcome. */
export function read(content, { kind = "securities", name = "f.csv", on = undefined, ...mapping } = {}) {
  const reading = readTable(kind, Array.isArray(content) ? content : file(content, name), mapping, on);
  const { table, problems } = reading;
  return {
    ...reading,
    column: (field) => table.rows.map((row) => row[field]),
    errors: problems.filter(isError).map(describeProblem),
    warnings: problems.filter((problem) => !isError(problem)).map(describeProblem),
    asks: problems.flatMap(({ question }) => question?.key ?? []),
  };
}

/** A securities file in which one column has the given cells. */
export function withColumn(header, cells, separator = ",") {
  const base = { id: "", name: "N", country: "KR", currency: "KRW", price: "1", shares: "1" };
  const own = Object.keys(base).filter((column) => !header.toLowerCase().startsWith(column));
  const rows = cells.map((cell, row) => [...own.map((column) => base[column] || `L${row}`), `"${cell}"`]);
  return [[...own, `"${header}"`], ...rows].map((cells) => cells.join(separator)).join("\n");
}
