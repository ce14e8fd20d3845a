import type { Task } from "../../compute/task";
import { isOneDay, LEVEL_COLUMNS } from "../../intake/handover-tables";
import { fileProblem, Problems } from "../../intake/problem";
import { readTable, type SourceFile } from "../../intake/read-table";
import { packJson, type PackedBlob } from "../../ledger/blobs";
import type { TheirLine } from "../../levels/compare-lines";
import { VARIANTS } from "../../levels/series";
import type { CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { counted, day } from "../../wording/format";
import { areLarge } from "../imports/given-files";
import { refuseErrors } from "../imports/read-whole";
import type { ParallelState } from "./parallel-store";

interface Given {
  indexId: string;
  levels?: SourceFile;
  constituents?: SourceFile;
  /** For constituents that do not say their day. */
  date?: CalendarDate;
  today: CalendarDate;
  before: ParallelState;
}

const figure = (written: string | undefined): number | undefined =>
  written === undefined ? undefined : Number(written);

/** Reads another system's files, and lays them over what was loaded before. A day's constituents are replaced whole. */
export const readParallel: Task<Given, { state: ParallelState; blobs: PackedBlob[]; summary: string }> = {
  name: "read-parallel",
  lane: "files",
  isLong: ({ levels, constituents }) => areLarge([levels, constituents]),
  run({ indexId, levels, constituents, date, today, before }) {
    const problems = new Problems();
    const [state, blobs, said] = [structuredClone(before), [] as PackedBlob[], [] as string[]];
    const note = (file: SourceFile, what: string, given: readonly CalendarDate[]): void => {
      const dates = given.toSorted();
      const [first, last] = [dates[0] ?? "", dates.at(-1) ?? ""];
      if (last > today)
        problems.add(fileProblem(file.name, `${day(last)} has not closed yet`, { column: "date" }));
      if (!first && problems.list().length === 0)
        problems.add(fileProblem(file.name, `has no ${what} of this index`));
      said.push(
        `${file.name}: ${what} of ${first === last ? day(first) : `${counted(dates.length, "day")}, ${day(first)} to ${day(last)}`}`,
      );
    };

    if (levels) {
      const reading = readTable("levels", levels);
      for (const problem of reading.problems) problems.add(problem);
      const rows = reading.table.rows.filter(({ index = indexId }) => index === indexId);
      for (const row of rows) {
        const given = VARIANTS.map((variant) => [variant, figure(row[LEVEL_COLUMNS[variant]])] as const);
        const own = (state[row.date] ??= {});
        own.levels = {
          ...own.levels,
          ...Object.fromEntries(given.filter(([, level]) => level !== undefined)),
        };
      }
      note(
        levels,
        "levels",
        rows.map((row) => row.date),
      );
    }
    if (constituents) {
      const { table, problems: found } = readTable("constituents", constituents);
      for (const problem of found) problems.add(problem);
      const [latest] = table.rows
        .flatMap((row) => row.date ?? [])
        .sort()
        .reverse();
      const only = isOneDay(table.rows) ? (date ?? latest) : undefined;
      const days = groupBy(table.rows, (row) => only ?? row.date ?? date ?? table.asOf ?? "");
      if (days.delete(""))
        problems.add(
          fileProblem(
            constituents.name,
            "is needed: give each row its day, or give the day of the whole file",
            {
              column: "date",
            },
          ),
        );
      for (const [on, rows] of days) {
        const lines = rows.map((row): TheirLine => ({
          ...{ id: row.id, name: row.name, currency: row.currency },
          price: figure(row.price),
          shares: figure(row.shares),
          investability: figure(row.investability ?? row.freeFloat),
          cappingFactor: figure(row.cappingFactor),
        }));
        const blob = packJson(lines);
        blobs.push(blob);
        (state[on] ??= {}).lines = blob.hash;
      }
      note(constituents, "constituents", [...days.keys()]);
    }
    refuseErrors(problems.list());
    return { state, blobs, summary: said.join("; ") };
  },
};
