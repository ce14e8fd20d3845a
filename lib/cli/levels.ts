import type { SourceFile } from "../intake/mapping";
import { currenciesIn, inLineCurrencies } from "../intake/match-currency";
import { isWorthRepeating, Problems } from "../intake/problem";
import { readPriceHistory } from "../intake/read-price-history";
import { readTable, type Reading } from "../intake/read-table";
import type { RowOf, TableKind } from "../intake/table-kinds";
import { calculateLevels } from "../levels/calculate-levels";
import { flagRuns } from "../levels/flag-runs";
import { counted } from "../wording/format";
import { FLAG_WORDS, flagDays, flagSubjects } from "../wording/levels";
import { Failure } from "./failure";
import { onlyFor, withMappings, type MappingOptions } from "./mappings";
import { explainProblem, failOnErrors, print, printJson, table, warn } from "./print";

export interface LevelsOptions
  extends MappingOptions, Partial<Record<"fx" | "actions" | "dividends", string>> {
  holdings: string;
  prices: string[];
  base: number;
  currency: string;
  join?: string[];
  json?: boolean;
}

const ROUTINE = ["missing-price", "missing-rate", "no-withholding"];

export function levels(options: LevelsOptions): void {
  const every = [
    options.holdings,
    options.join,
    options.prices,
    options.fx,
    options.actions,
    options.dividends,
  ].flatMap((paths) => paths ?? []);
  const sources = (kind: TableKind, paths: string[]): SourceFile[] =>
    withMappings(paths, kind, kind === "holdings" ? options : onlyFor(paths, options), every);
  const read = <Kind extends TableKind>(
    kind: Kind,
    path: string | undefined,
  ): Reading<RowOf[Kind]> | undefined =>
    path === undefined ? undefined : readTable(kind, sources(kind, [path]));

  const holdings = readTable("holdings", sources("holdings", [options.holdings, ...(options.join ?? [])]));
  const ids = new Set(holdings.table.rows.map(({ id }) => id));
  const currencyOf = currenciesIn(holdings.table.rows);
  const history = readPriceHistory(sources("prices", options.prices), ids, currencyOf);
  const [fx, events, dividends] = [
    read("fx", options.fx),
    read("events", options.actions),
    read("dividends", options.dividends),
  ] as const;
  const mismatches = new Problems();
  const [actions, paid] = [
    events && inLineCurrencies(events.table, currencyOf, mismatches),
    dividends && inLineCurrencies(dividends.table, currencyOf, mismatches),
  ] as const;
  const problems = [holdings, history, fx, events, dividends]
    .flatMap((reading) => reading?.problems ?? [])
    .concat(mismatches.list());
  failOnErrors(problems);
  if (history.prices.size === 0) throw new Failure(`${options.prices.join(", ")}: every price is blank`);
  const strangers = [events, dividends].flatMap((reading) => {
    const count = reading?.table.rows.filter(({ id }) => !ids.has(id)).length;
    return count
      ? `${reading?.table.file}: no holding has the id of ${counted(count, "row")}, which changed nothing`
      : [];
  });
  warn([...problems.filter(isWorthRepeating).map(explainProblem), ...strangers]);

  const { base, currency } = options;
  const result = calculateLevels({
    holdings: holdings.table.rows,
    prices: history.prices,
    rates: fx?.table.rows,
    events: actions?.rows,
    dividends: paid?.rows,
    base,
    currency,
  });
  // A price that is carried is routine, and must not crowd out one that is wrong.
  const runs = flagRuns(result.flags).sort(
    (a, b) => Number(ROUTINE.includes(a.kind)) - Number(ROUTINE.includes(b.kind)),
  );
  warn(
    runs.map((run) => `${flagDays(run)}, ${flagSubjects(run)}: ${FLAG_WORDS[run.kind].join(". ")}`),
    "--json lists",
  );
  if (options.json) return printJson(result);
  const figures = ["Level", "Total return", "Net return", "Divisor"];
  const rows = result.days.map(({ date, level, totalReturn, netReturn, divisor, carried }) => {
    const causes = result.divisorChanges
      .filter((change) => change.date === date)
      .map(({ id, type }) => `${type} ${id}`);
    const notes = [
      ...causes,
      ...(carried.length > 0
        ? [
            `carried: ${carried.slice(0, 5).join(", ")}${carried.length > 5 ? ` and ${carried.length - 5} more` : ""}`,
          ]
        : []),
    ];
    return [
      date,
      ...[level, totalReturn, netReturn].map((figure) => figure.toFixed(2)),
      divisor.toPrecision(12),
      notes.join("; "),
    ];
  });
  print(table(["Date", ...figures, "Notes"], rows, figures));
}
