import type { Task } from "../../compute/task";
import type { Mapping, SourceFile } from "../../intake/mapping";
import { isError, Problems } from "../../intake/problem";
import { readDailyFigures, readDividends, readForwards } from "../../intake/read-daily";
import { packBytes, type PackedBlob } from "../../ledger/blobs";
import { dateOfDay, type CalendarDate } from "../../market/calendar-date";
import { dividendFigures } from "../../market/dividend-figures";
import type { DailyFigures } from "../../market/panel";
import { counted } from "../../wording/format";
import { areLarge } from "../imports/given-files";
import { Refusal } from "../refusal";
import { DAILY_FILES, type DailyFile, type DailyKind, type DailyState } from "./daily-store";
import type { LoadSummary } from "./load-summary";
import { mergeDaily } from "./merge-daily";

interface DailyLoad {
  files: Partial<Record<DailyFile, SourceFile>>;
  mappings?: Partial<Record<DailyFile, Mapping>>;
  date?: CalendarDate;
  /** The last day that can have a close. A dividend may go ex later. */
  latest?: CalendarDate;
  /** By id, the currency of each line that a released review has. */
  currencies?: ReadonlyMap<string, string>;
  before: DailyState;
}

const LISTED = 200;

/** Reads daily files, and lays them over the store. */
export const readDaily: Task<DailyLoad, { state: DailyState; blobs: PackedBlob[]; summary: LoadSummary }> = {
  name: "read-daily",
  lane: "files",
  isLong: ({ files }) => areLarge(Object.values(files)),
  async run({ files, mappings, date, latest, currencies, before }, desk) {
    const lines = { currencyOf: (id: string) => currencies?.get(id), warnOfUnknown: true };
    const problems = new Problems();
    const given: Partial<Record<DailyKind, DailyFigures>> = {};
    const uploads = DAILY_FILES.flatMap((kind) => {
      const file = files[kind];
      if (!file) return [];
      desk.report(`Reading ${file.name}`);
      const source = { ...file, mapping: mappings?.[kind] };
      if (kind === "dividends")
        Object.assign(given, dividendFigures(readDividends([source], problems, lines)));
      else if (kind === "forwards") given[kind] = readForwards(source, problems, { date, latest });
      else given[kind] = readDailyFigures(kind, [source], problems, { date, latest, ...lines });
      return { kind, name: file.name, blob: packBytes(file.bytes) };
    });
    const errors = problems.list().filter(isError);
    if (errors.length > 0)
      throw new Refusal(
        "invalid",
        `The files have ${counted(errors.length, "problem")}. Nothing was loaded.`,
        errors,
      );
    const read = uploads.map(({ kind, name, blob }) => {
      const days = [...(given[kind] ?? [])].sort(([a], [b]) => a - b);
      const [first, last] = [days[0], days.at(-1)];
      if (!first || !last) throw new Refusal("invalid", `${name} holds no figure. Nothing was loaded.`);
      const figures = days.reduce((count, [, row]) => count + row.size, 0);
      return { kind, name, hash: blob.hash, figures, from: dateOfDay(first[0]), to: dateOfDay(last[0]) };
    });

    desk.report("Comparing with the figures already loaded");
    const { state, blobs, added, corrections } = await mergeDaily(desk, before, given);
    const summary = {
      files: read,
      added,
      corrected: corrections.length,
      corrections: corrections.slice(0, LISTED),
      warnings: problems.list().slice(0, LISTED),
    };
    return { state, summary, blobs: [...uploads.map(({ blob }) => blob), ...blobs] };
  },
};
