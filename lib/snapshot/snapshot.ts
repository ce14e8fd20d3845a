import type { Handover } from "../engine/handover";
import type { ReviewInput } from "../engine/review-input";
import type { SinceCutOff } from "../engine/since-cut-off";
import { currenciesIn, inLineCurrencies } from "../intake/match-currency";
import { Problems, type Problem } from "../intake/problem";
import { declaring, readTable, type Reading, type SourceFile, type Table } from "../intake/read-table";
import type { RowOf } from "../intake/table-kinds";
import { readVolumes } from "../intake/volumes/read-volumes";
import type { CalendarDate } from "../market/calendar-date";
import type { RungsAbove, SourceLine } from "../market/line";
import type { Declared } from "../market/own-columns";
import type { VolumeHistory } from "../market/volume-history";
import type { ReviewDates } from "../rulebook/review-calendar";
import { checkHolders } from "./check-holders";
import { dayOfInput } from "./input-day";
import { INPUT_NAMES, kindOf, type InputName, type TABLE_INPUTS, type TABLE_KIND_OF } from "./inputs";

export type Tables = {
  [Name in (typeof TABLE_INPUTS)[number]]?: Table<RowOf[(typeof TABLE_KIND_OF)[Name]]>;
} & {
  volumes?: VolumeHistory;
  /** These come from released reviews and from events, never from a file. */
  source?: { rows: SourceLine[] };
  above?: RungsAbove;
  handover?: Handover;
  events?: SinceCutOff;
};

/** The market data of one review. */
export type Snapshot = Tables & Required<Pick<Tables, "securities">>;

/** Several files for one input are joined. */
export type InputFiles = Partial<Record<InputName, SourceFile | readonly SourceFile[]>>;

type Readings = Partial<Record<InputName, Pick<Reading<unknown>, "problems" | "understood">>>;

export interface InputReading extends Pick<Reading<unknown>, "problems" | "understood"> {
  table: Table<object> | VolumeHistory;
  drafts?: object[];
}

export function readInput(name: InputName, files: readonly SourceFile[], on?: CalendarDate): InputReading {
  if (name !== "volumes") return readTable(kindOf(name), files, {}, on);
  const { history, ...reading } = readVolumes(files);
  return { table: history, ...reading };
}

export function readInputs(
  files: InputFiles,
  dates?: ReviewDates,
  declared?: Declared,
  reader = readInput,
): { tables: Tables; problems: Problem[]; readings: Readings } {
  const read = INPUT_NAMES.flatMap((name) => {
    const given = [files[name] ?? []].flat();
    if (given.length === 0) return [];
    return {
      name,
      ...reader(
        name,
        name === "securities" ? declaring(given, declared) : given,
        dates && dayOfInput(name, dates),
      ),
    };
  });
  const tables: Tables = Object.fromEntries(read.map(({ name, table }) => [name, table]));
  // What cannot be brought to its line's currency blocks the review, whichever of the files came first.
  const currencyOf = currenciesIn(tables.securities?.rows ?? []);
  if (tables.cappingPrices)
    tables.cappingPrices = inLineCurrencies(tables.cappingPrices, currencyOf, new Problems());
  if (tables.actions) tables.actions = inLineCurrencies(tables.actions, currencyOf, new Problems());
  return {
    tables,
    problems: read.flatMap(({ problems }) => problems).concat(checkHolders(tables.holders)),
    readings: Object.fromEntries(read.map((reading) => [reading.name, reading])),
  };
}

export function engineData(snapshot: Snapshot): Omit<ReviewInput, "rulebook" | "review"> {
  return {
    securities: { lines: snapshot.securities.rows, columns: snapshot.securities.columns },
    members: snapshot.members?.rows,
    rates: snapshot.fx?.rows,
    cappingPrices: snapshot.cappingPrices?.rows,
    actions: snapshot.actions?.rows,
    volumes: snapshot.volumes,
    holders: snapshot.holders?.rows,
    adjustments: snapshot.adjustments?.rows,
    source: snapshot.source?.rows,
    above: snapshot.above,
    handover: snapshot.handover,
    events: snapshot.events,
  };
}
