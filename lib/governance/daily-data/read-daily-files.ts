import type { Task } from "../../compute/task";
import { dateOfMember } from "../../intake/choose-members";
import type { SourceFile } from "../../intake/mapping";
import { fileProblem, isError, Problems } from "../../intake/problem";
import { readDailyFigures, readDividends, readForwards } from "../../intake/read-daily";
import { readVolumes } from "../../intake/volumes/read-volumes";
import { packBytes, type PackedBlob } from "../../ledger/blobs";
import { dateOfDay, type CalendarDate } from "../../market/calendar-date";
import { dividendFigures } from "../../market/dividend-figures";
import { setFigure, type DailyFigures } from "../../market/panel";
import { counted } from "../../wording/format";
import { areLarge } from "../imports/given-files";
import { Refusal } from "../refusal";
import type { DailyFile, DailyState } from "./daily-store";
import { findJumps } from "./find-jumps";
import { LISTED, type LoadSummary } from "./load-summary";
import { mergeDaily, type GivenFigures } from "./merge-daily";
import { mergeSheets } from "./merge-sheets";
import { FIGURE_KINDS, type Layer } from "./month-book";
import { readMarketFile, readReferences, type Days } from "./read-market-files";
import { registerOn, type Sheet } from "./register";
import { StoreUpdate } from "./store-update";

interface DailyLoad extends Days, Pick<Layer, "load" | "at"> {
  /** A later one outranks an earlier. */
  files: (SourceFile & { kind: DailyFile })[];
  /** By id, the currency of each line that a public review has. */
  currencies?: ReadonlyMap<string, string>;
  before: DailyState;
}

export interface NextState {
  state: DailyState;
  blobs: PackedBlob[];
  summary: LoadSummary;
}

interface Read {
  figures: GivenFigures;
  sheets?: Sheet[];
  rows?: Map<CalendarDate, number>;
}

/** Reads daily files, and lays them over the store. */
export const readDaily: Task<DailyLoad, NextState> = {
  name: "read-daily",
  lane: "files",
  isLong: ({ files, before }) => areLarge(files) || isLargeStore(before),
  async run({ files, date, latest, currencies: held, before, ...load }, tools) {
    const problems = new Problems();
    const currencies = new Map(held);
    for (const [id, { line }] of (await registerOn(tools, before, "9999")).lines)
      if (line.currency && !currencies.has(id)) currencies.set(id, line.currency);
    const readings = files.map((file) => {
      tools.report(`Reading ${file.name}`);
      // One day cannot stand for several files of a kind, so there their names come first.
      const named = dateOfMember({ name: file.name, bytes: () => file.bytes });
      const isAlone = !files.some((other) => other !== file && other.kind === file.kind);
      return {
        file,
        ...readFile(
          file,
          problems,
          { date: isAlone ? (date ?? named) : (named ?? date), latest },
          currencies,
        ),
      };
    });
    const errors = problems.list().filter(isError);
    if (errors.length > 0)
      throw new Refusal(
        "invalid",
        `The files have ${counted(errors.length, "problem")}. Nothing was loaded.`,
        errors,
      );

    tools.report("Comparing with what is already loaded");
    const update = new StoreUpdate(tools, before);
    const read = readings.map(({ file: { kind, name, bytes }, figures, rows }) => {
      const own = kind === "securities" ? [] : (figures[kind] ?? []);
      const days = [...(rows ?? Array.from(own, ([day, row]) => [dateOfDay(day), row.size] as const))].sort();
      const [first, last] = [days[0], days.at(-1)];
      if (!first || !last) throw new Refusal("invalid", `${name} holds no figure. Nothing was loaded.`);
      const count = days.reduce((total, [, size]) => total + size, 0);
      return { kind, name, hash: update.keep(packBytes(bytes)), figures: count, from: first[0], to: last[0] };
    });
    await mergeDaily(update, together(readings), load);
    const sheets = readings.flatMap((reading) => reading.sheets ?? []);
    const described = await mergeSheets(
      update,
      sheets.map((sheet) => sheet.date),
      { ...load, sheets },
    );
    await findJumps(update);
    const { added, corrections, touched } = update;
    const summary = {
      files: read,
      added,
      corrected: corrections.length,
      corrections: corrections.slice(0, LISTED),
      warnings: problems.list().slice(0, LISTED),
      touched,
      described,
    };
    return { ...update.finish(), summary };
  },
};

/** Whether to write one of its months again would hold up other requests. */
export function isLargeStore({ prices }: DailyState): boolean {
  return Object.values(prices).some(({ figures }) => figures > 20_000);
}

function readFile(
  file: SourceFile & { kind: DailyFile },
  problems: Problems,
  days: Days,
  currencies: DailyLoad["currencies"],
): Read {
  const lines = { currencyOf: (id: string) => currencies?.get(id), warnOfUnknown: true };
  switch (file.kind) {
    case "securities": {
      const read = readMarketFile(file, problems, days);
      const saysNothing =
        read.sheets.length + Object.values(read.figures).filter(({ size }) => size).length === 0;
      return saysNothing ? { figures: {} } : read;
    }
    case "prices": {
      const prices = readDailyFigures("prices", [file], problems, { ...days, ...lines });
      // Whatever is wrong with the file has been said by now.
      const quiet = new Problems();
      return {
        figures: {
          prices,
          references: quiet.attempt(file.name, () => readReferences(file, quiet, days)) ?? undefined,
        },
      };
    }
    case "fx":
      return { figures: { fx: readDailyFigures("fx", [file], problems, days) } };
    case "forwards":
      return { figures: { forwards: readForwards(file, problems, days) } };
    case "dividends":
      return { figures: dividendFigures(readDividends([file], problems, lines)) };
    case "volumes":
      return { figures: volumeFigures(file, problems, days) };
  }
}

function volumeFigures(file: SourceFile, problems: Problems, { date, latest }: Days): GivenFigures {
  let { history, problems: found } = readVolumes([file]);
  if (
    date &&
    found.some((problem) => problem.column === "date" && problem.value === null && isError(problem))
  ) {
    const mapping = { ...file.mapping, set: { ...file.mapping?.set, date } };
    const dated =
      found.some((problem) => problem.kind === "missing-column") && readVolumes([{ ...file, mapping }]);
    if (dated) ({ history, problems: found } = dated);
  }
  for (const problem of found) problems.add(problem);
  const figures: Record<"volumes" | "volumeShares", DailyFigures> = {
    volumes: new Map(),
    volumeShares: new Map(),
  };
  history.ids.forEach((id, position) => {
    for (let row = history.starts[position] ?? 0; row < (history.starts[position + 1] ?? 0); row++) {
      const [day = 0, volume = 0, shares = 0] = [
        history.days[row],
        history.volumes[row],
        history.shares[row],
      ];
      setFigure(figures.volumes, day, id, volume);
      if (shares > 0) setFigure(figures.volumeShares, day, id, shares);
    }
  });
  const early = Array.from(figures.volumes.keys(), dateOfDay).find((day) => latest && day > latest);
  if (early)
    problems.add(
      fileProblem(file.name, "is a day that has not begun anywhere", { column: "date", value: early }),
    );
  return figures;
}

function together(readings: readonly Read[]): GivenFigures {
  const all: GivenFigures = {};
  for (const kind of FIGURE_KINDS) {
    const figures: DailyFigures = new Map();
    all[kind] = figures;
    for (const [day, row] of readings.flatMap((reading) => [...(reading.figures[kind] ?? [])]))
      figures.set(day, figures.has(day) ? new Map([...(figures.get(day) ?? []), ...row]) : row);
  }
  return all;
}
