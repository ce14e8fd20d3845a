import type { ReviewInput } from "../engine/review-input";
import { eventsFrom, listingsFrom } from "../history/facts-from-files";
import { isWorthRepeating, Problems } from "../intake/problem";
import { readPricePanels } from "../intake/read-price-panels";
import { readTable, type Reading, type SourceFile } from "../intake/read-table";
import type { RowOf, TableKind } from "../intake/table-kinds";
import { readVolumes } from "../intake/volumes/read-volumes";
import type { TimelineInput } from "../levels/timeline-input";
import { dayNumber } from "../market/calendar-date";
import { dividendFigures } from "../market/dividend-figures";
import type { Facts } from "../market/facts";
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
  const closes = readPricePanels(sources("prices", prices), ofPrices);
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
  const paid = dividendFigures(dividends?.table.rows ?? []);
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
