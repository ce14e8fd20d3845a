import path from "node:path";
import Papa from "papaparse";
import { runReview } from "../engine/run-review";
import { describeProblem, isError } from "../intake/problem";
import { declaredBy } from "../rulebook/columns";
import { openRulebookLibrary } from "../rulebook/rulebook-library";
import { ROOT } from "../setup/step.js";
import { engineData, readInputs } from "../snapshot/snapshot";

export const rulebooks = openRulebookLibrary(path.join(ROOT, "rulebooks"));

/** Rows as a CSV file, with a column for every key that any row has. */
export function csv(name, rows, columns = [...new Set(rows.flatMap(Object.keys))]) {
  return {
    name,
    bytes: Buffer.from(Papa.unparse([columns, ...rows.map((row) => columns.map((column) => row[column]))])),
  };
}

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, step) => first + step);

/** C01 is the largest company of a `ladder`, C02 the next, and so on. */
export const id = (rank) => `C${String(rank).padStart(2, "0")}`;
export const ids = (ranks) => ranks.map(id);

/** A line that passes every Korea Tech+ screen, worth `cap` US dollars. */
export function koreanLine(lineId, cap, fields = {}) {
  const screens = { market: "KOSPI", icb: "10102010", trbc: "", underlying: "asia-pacific", free_float: 1 };
  return {
    id: lineId,
    name: `Name ${lineId}`,
    company: "",
    country: "KR",
    currency: "USD",
    price: 1,
    shares: cap,
    ...screens,
    ...fields,
  };
}

/** Companies of nearly equal size, so that none is capped. `changes` alters lines by rank. */
export function ladder(count, changes = {}, line = koreanLine) {
  return range(1, count).map((rank) => line(id(rank), 10_000 - rank, changes[rank]));
}

export function without(rows, ...columns) {
  return rows.map((row) =>
    Object.fromEntries(Object.entries(row).filter(([column]) => !columns.includes(column))),
  );
}

/** Input files from rows. A member may be given by its id alone. */
export function files(tables) {
  const given = Object.entries(tables).filter(([, rows]) => rows?.length > 0);
  return Object.fromEntries(
    given.map(([name, rows]) => [
      name,
      csv(
        `${name}.csv`,
        rows.map((row) => (typeof row === "string" ? { id: row } : row)),
      ),
    ]),
  );
}

/** Runs a review from rows, through the real reader. `index` is an id, or a rulebook in YAML. */
export function review({
  index = "korea-tech-20",
  month = "2026-03",
  overrides,
  rulings,
  handover,
  source,
  above,
  assumptions,
  ...tables
}) {
  const loaded = index.includes(":") ? rulebooks.read("test.yaml", index) : rulebooks.load(index);
  const rulebook = { ...loaded, assumptions: { ...loaded.assumptions, ...assumptions } };
  const read = readInputs(files(tables), undefined, declaredBy(rulebook));
  if (read.problems.some(isError)) throw new Error(read.problems.map(describeProblem).join("\n"));

  const result = runReview({
    rulebook,
    review: month,
    ...engineData(read.tables),
    overrides,
    rulings,
    handover,
    source,
    above,
  });
  const names = (test) =>
    result.companies
      .filter(test)
      .map(({ company }) => company)
      .sort();
  const company = (wanted) => result.companies.find((outcome) => outcome.company === wanted);
  return {
    ...result,
    result,
    rulebook,
    snapshot: read.tables,
    company,
    members: names(({ isMember }) => isMember),
    added: names(({ isMember, wasMember }) => isMember && !wasMember),
    deleted: names(({ isMember, wasMember }) => wasMember && !isMember),
    line: (wanted) => result.lines.find((line) => line.id === wanted),
    weight: (wanted) => Number(company(wanted).weight),
    clause: (wanted) => company(wanted).verdict.clause,
    evidence: (wanted, rule) =>
      [...company(wanted).evidence, ...company(wanted).lines.flatMap((line) => line.evidence)].find(
        (item) => item.rule === rule,
      ),
  };
}

/** Rulebooks in YAML, which may name one another. */
export function ownRulebooks(texts) {
  const own = texts.map((text) => ({ fileName: "own.yaml", text, ...rulebooks.identify("own.yaml", text) }));
  return own.map(({ fileName, text }) => rulebooks.read(fileName, text, own));
}
