import type { Task } from "../../compute/task";
import type { SourceFile } from "../../intake/mapping";
import { isError, type Problem } from "../../intake/problem";
import { readTable } from "../../intake/read-table";
import { areLarge } from "../imports/given-files";
import { refuseErrors } from "../imports/read-whole";
import type { MarketEvent } from "../../market/market-event";

export interface Given {
  facts: MarketEvent;
  /** Where it was, if it came in a file. */
  place?: { file: string; row: number };
  /** The key of the difference in the market data that suggested it. */
  difference?: string;
}

/** A row that cannot be read, with the lines that it names. */
export interface FaultyRow {
  ids: string[];
  problem: Problem;
}

/** Refuses a fault of the whole file. Whether a row's fault matters depends on whose line it is. */
export const readEventFile: Task<SourceFile, { given: Given[]; faulty: FaultyRow[] }> = {
  name: "read-event-file",
  lane: "files",
  isLong: (file) => areLarge([file]),
  run(file) {
    const { table, problems, drafts, draftRows = [] } = readTable("announcements", file);
    const byRow = new Map(drafts.map((draft, position) => [draftRows[position], draft]));
    const errors = problems.filter(isError);
    const faulty = errors.flatMap((problem) => {
      const { id, otherId } = (!problem.question && byRow.get(problem.row ?? 0)) || {};
      return id ? { ids: otherId ? [id, otherId] : [id], problem } : [];
    });
    if (faulty.length < errors.length) refuseErrors(errors);
    const spoilt = new Set(errors.map(({ row }) => row));
    const given = table.rows.map((facts, position) => ({
      facts,
      place: { file: table.file, row: table.rowNumbers[position] ?? 0 },
    }));
    return { given: given.filter(({ place }) => !spoilt.has(place.row)), faulty };
  },
};
