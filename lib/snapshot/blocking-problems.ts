import type { Finding, ReviewResult } from "../engine/review-result";
import { currenciesIn, type Marked } from "../intake/match-currency";
import { fileProblem, type Problem } from "../intake/problem";
import type { Table } from "../intake/read-table";
import { withoutLeadingZeros } from "../intake/shapes/ids";
import { parseTicker } from "../intake/values/tickers";
import { explainFinding } from "../wording/explain-finding";
import { day } from "../wording/format";
import type { Snapshot } from "./snapshot";

/** What keeps a result from being valid, each pointed at the file and row that would mend it. */
export function blockingProblems(result: ReviewResult, snapshot: Snapshot): Problem[] {
  const starved = result.findings.some(({ kind }) => kind === "nothing-ranked");
  const findings = result.findings.filter(
    ({ severity, kind }) =>
      severity === "blocking" || (starved && (kind === "unjudged-line" || kind === "no-value")),
  );
  if (findings.length === 0) return mismatches(snapshot);
  const lineRow = rowFinder(snapshot.securities);
  const lineFiles = new Map(
    snapshot.securities.rowFiles?.map((file, position) => [snapshot.securities.rows[position]?.id, file]),
  );
  const priceRow = rowFinder(snapshot.cappingPrices);
  const memberRow = rowFinder(snapshot.members);
  const currencies = new Set<string>();

  const locate = (finding: Finding): Problem[] => {
    const { securities, fx, cappingPrices, actions } = snapshot;
    const message = explainFinding(finding);
    if (finding.kind === "no-capping-price" && cappingPrices) {
      return [fileProblem(cappingPrices.file, message, { row: priceRow(finding.line), column: "price" })];
    }
    if (finding.kind === "worthless-after-action" && actions) {
      return [
        fileProblem(actions.file, message, { row: rowFinder(actions)(finding.line), column: "amount" }),
      ];
    }
    if (finding.kind === "no-segment" && snapshot.members) {
      return [
        fileProblem(snapshot.members.file, message, { row: memberRow(finding.line), column: "segment" }),
      ];
    }
    if (finding.kind === "unknown-adjustment" && snapshot.adjustments) {
      const { file, rows, rowNumbers } = snapshot.adjustments;
      const row = rowNumbers[rows.findIndex(({ index }) => index === finding.index)];
      return [fileProblem(file, message, { row, column: "index", value: finding.index })];
    }
    if (finding.kind === "missing-column")
      return [fileProblem(securities.file, message, { column: finding.column })];
    if (finding.kind === "no-value")
      return [fileProblem(securities.file, message, { row: lineRow(finding.line), column: finding.column })];
    if (finding.kind !== "unjudged-line") return [fileProblem(securities.file, message)];
    const row = lineRow(finding.line);
    const file = lineFiles.get(finding.line) ?? securities.file;
    if (finding.needs !== "fx") return [fileProblem(file, message, { row, column: finding.needs })];

    // One missing rate stops every line in that currency, but it is one thing to mend.
    if (currencies.has(finding.currency)) return [];
    currencies.add(finding.currency);
    const lack = fx
      ? `${fx.file} has no rate for it on or before ${day(result.dates.cutOff)}`
      : "no exchange rates were given";
    const cause = `${finding.name} (${finding.line}) and any other line in ${finding.currency} cannot be valued: ${lack}`;
    return [fileProblem(file, cause, { row, column: "currency", value: finding.currency })];
  };
  return [...mismatches(snapshot), ...findings.flatMap(locate)];
}

function mismatches(snapshot: Snapshot): Problem[] {
  return [...unmatchedIds(snapshot), ...otherCurrencies(snapshot)];
}

/** The engine takes every price and amount to be in its line's currency. */
function otherCurrencies({ securities, cappingPrices, actions }: Snapshot): Problem[] {
  const currencyOf = currenciesIn(securities.rows);
  return [cappingPrices, actions].flatMap((table) =>
    (table?.rows ?? []).flatMap(({ id, currency, price, amount }: Marked, position) => {
      const own = currency && (price ?? amount) && currencyOf(id);
      if (!table || !own || own === currency) return [];
      const place = { row: table.rowNumbers[position] ?? null, column: "currency", value: currency };
      return fileProblem(table.file, `${id} is priced in ${own}; give this figure in ${own}`, place);
    }),
  );
}

/**
 * A member that is not in the securities file counts as delisted, and other rows about such a line do nothing.
 * Where the ids differ only in leading zeros, a spreadsheet has stripped them, and that reading would be wrong.
 * So would it where only the securities file has a ticker's country after it, or where one has a vendor's ticker for it.
 */
function unmatchedIds({ securities, members, actions, holders, volumes }: Snapshot): Problem[] {
  const listed = new Set(securities.rows.map(({ id }) => id));
  const traded = volumes && { file: "The volumes", rows: volumes.ids.map((id) => ({ id })), rowNumbers: [] };
  const unlisted = [members, actions, holders, traded].flatMap((table) =>
    table
      ? table.rows.flatMap(({ id }, position) =>
          listed.has(id) ? [] : { id, file: table.file, row: table.rowNumbers[position] ?? null },
        )
      : [],
  );
  if (unlisted.length === 0) return [];

  const byBareId = new Map(securities.rows.map(({ id }) => [withoutLeadingZeros(id), id]));
  const split = new Map(
    securities.rows.flatMap(({ id, listedIn }) =>
      id.endsWith(`.${listedIn}`) ? [[id.slice(0, -3), id]] : [],
    ),
  );
  const keyOf = (id: string, country = ""): string => {
    const ticker = parseTicker(id);
    return `${ticker?.exchange.country ?? country} ${withoutLeadingZeros(ticker?.code ?? id)}`;
  };
  const byTicker = new Map(securities.rows.map(({ id, listedIn }) => [keyOf(id, listedIn), id]));
  for (const { id } of securities.rows)
    if (parseTicker(id)) byTicker.set(keyOf(parseTicker(id)?.code ?? id), id);
  return unlisted.flatMap(({ id, file, row }) => {
    const match = byBareId.get(withoutLeadingZeros(id)) ?? split.get(id);
    const ticker = match === undefined && byTicker.get(keyOf(id));
    if (ticker)
      return fileProblem(
        file,
        `${securities.file} has this id as ${ticker}; write it in the same way in both files`,
        { row, column: "id", value: id },
      );
    if (match === undefined) return [];
    const cause = `${securities.file} has this id as ${match}; ${split.has(id) ? "give it its country here too" : "one of the files has lost its leading zeros"}`;
    return fileProblem(file, cause, { row, column: "id", value: id });
  });
}

function rowFinder(table: Table<{ id: string }> | undefined): (id: string) => number | null {
  const rows = new Map(table?.rows.map(({ id }, position) => [id, table.rowNumbers[position]]));
  return (id) => rows.get(id) ?? null;
}
