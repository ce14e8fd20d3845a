import type { ReviewInput } from "../engine/review-input";
import { eventsFrom, listingsFrom } from "../history/facts-from-files";
import { inLineCurrencies, type CurrencyOf } from "../intake/match-currency";
import { isWorthRepeating, Problems } from "../intake/problem";
import { readPricePanels } from "../intake/read-price-panels";
import { readTable, type Reading, type SourceFile } from "../intake/read-table";
import type { RowOf, TableKind } from "../intake/table-kinds";
import { readVolumes } from "../intake/volumes/read-volumes";
import type { TimelineInput } from "../levels/timeline-input";
import { dayNumber } from "../market/calendar-date";
import { dividendFigures } from "../market/dividend-figures";
import type { Facts } from "../market/facts";
import { groupBy } from "../market/group-by";
import { panelsOf, setFigure, type DailyFigures } from "../market/panel";
import { onlyFor, withMappings, type MappingOptions } from "./mappings";
import { explainProblem, failOnErrors, warn } from "./print";

export interface HistoryFiles
  extends
    MappingOptions,
    Partial<Record<"members" | "events" | "fx" | "dividends", string>>,
    Partial<Record<"prices" | "volumes" | "join", string[]>> {
  securities: string;
}

interface Read extends Pick<ReviewInput, "members" | "volumes"> {
  facts: Facts;
  income: Pick<TimelineInput["daily"], "dividends" | "withholding">;
}

/** Reads a history's files as one batch: an error in any of them stops it. */
export function readHistoryFiles(options: HistoryFiles): Read {
  const { securities, join = [], prices = [], volumes = [] } = options;
  const every = [
    securities,
    join,
    prices,
    volumes,
    options.members,
    options.events,
    options.fx,
    options.dividends,
  ].flatMap((paths) => paths ?? []);
  const sources = (kind: TableKind, paths: string[]): SourceFile[] =>
    withMappings(paths, kind, kind === "listings" ? options : onlyFor(paths, options), every);
  const read = <Kind extends TableKind>(
    kind: Kind,
    path: string | undefined,
  ): Reading<RowOf[Kind]> | undefined =>
    path === undefined ? undefined : readTable(kind, sources(kind, [path]));

  const listed = readTable("listings", sources("listings", [securities, ...join]));
  const [members, events, fx, dividends] = [
    read("members", options.members),
    read("announcements", options.events),
    read("fx", options.fx),
    read("dividends", options.dividends),
  ] as const;
  const traded = volumes.length > 0 ? readVolumes(sources("volumes", volumes)) : undefined;
  const ofPrices = new Problems();
  const currencyOf = currenciesThroughTime(listed.table.rows, events?.table.rows ?? []);
  const closes = readPricePanels(sources("prices", prices), ofPrices, currencyOf);
  const payments = dividends ? inLineCurrencies(dividends.table, currencyOf, ofPrices).rows : [];
  const problems = [listed, members, events, fx, dividends, traded]
    .flatMap((reading) => reading?.problems ?? [])
    .concat(ofPrices.list());
  failOnErrors(problems);
  warn(problems.filter(isWorthRepeating).map(explainProblem));

  const rates: DailyFigures = new Map();
  for (const { currency, perUsd, date } of fx?.table.rows ?? [])
    if (perUsd && date) setFigure(rates, dayNumber(date), currency, Number(perUsd));
  const { file, columns, rows } = listed.table;
  const listings = listingsFrom(file, columns, rows);
  const paid = dividendFigures(payments);
  return {
    facts: {
      listings,
      events: eventsFrom(events?.table.rows ?? [], listings),
      prices: closes,
      rates: panelsOf(rates),
      listedRates: fx?.table.rows.filter(({ date }) => !date) ?? [],
      calendars: [],
    },
    members: members?.table.rows,
    volumes: traded?.history,
    income: { dividends: panelsOf(paid.dividends), withholding: panelsOf(paid.withholding) },
  };
}

/** A line's currency is that of its last row by the day, or of its first, or of the event that brings it. */
function currenciesThroughTime(
  rows: readonly RowOf["listings"][],
  events: readonly RowOf["announcements"][],
): CurrencyOf {
  let byId: Map<string, RowOf["listings"][]> | undefined;
  const brought = new Map(
    events.flatMap(({ id, otherId = id, currency }) => (currency ? [[otherId, currency]] : [])),
  );
  return (id, on = "") => {
    byId ??= groupBy(
      rows.toSorted(({ date: a = "" }, { date: b = "" }) => (a < b ? -1 : Number(a > b))),
      (row) => row.id,
    );
    const own = byId.get(id) ?? [];
    return (own.findLast(({ date = "" }) => date <= on) ?? own[0])?.currency ?? brought.get(id);
  };
}
