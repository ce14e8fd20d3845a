import { z } from "zod";
import type { Queries } from "../../db/database";
import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { calendarDate, identifier, parseInput } from "../../governance/fields";
import { Refusal } from "../../governance/refusal";
import { filesIn, TRACKER_FILES } from "../../governance/trackers/tracker-issue";
import type { CalendarDate } from "../../market/calendar-date";
import { day } from "../../wording/format";
import { pageAmong, type Paged } from "../paging";

export interface TrackerDay {
  date: CalendarDate;
  opensOn: CalendarDate;
  issue: number;
  version: number;
  at: string;
  superseded: boolean;
  files: ReturnType<typeof filesIn>;
}

type Row = Omit<TrackerDay, "at" | "files"> & { at: Date; files: string };

function dayOf({ date, opensOn, issue, version, at, superseded, files }: Row): TrackerDay {
  return { date, opensOn, issue, version, at: at.toISOString(), superseded, files: filesIn({ files }) };
}

/** The latest day first, and within a day the latest issue. */
export async function trackerDays(
  { workspace: { db } }: Context,
  where: { indexId: string; date?: CalendarDate | { lte: CalendarDate } },
  asked?: unknown,
): Promise<Paged & { days: TrackerDay[] }> {
  const { paged, skip, take } = pageAmong(await db.trackerIssue.count({ where }), asked);
  const rows = await db.trackerIssue.findMany({
    where,
    skip,
    take,
    orderBy: [{ date: "desc" }, { issue: "desc" }],
  });
  return { ...paged, days: rows.map(dayOf) };
}

export async function standingDay(
  db: Queries,
  indexId: string,
  date: CalendarDate,
): Promise<TrackerDay | null> {
  const row = await db.trackerIssue.findFirst({ where: { indexId, date, superseded: false } });
  return row && dayOf(row);
}

export const WhichTrackerFile = z.object({
  indexId: identifier,
  date: calendarDate,
  kind: z.enum(TRACKER_FILES),
  issue: z.coerce.number().int().min(1).max(1e6).optional(),
});

/** Byte for byte as it was issued. Without `issue`, only one that stands is given. */
export async function trackerFile({ workspace }: Context, asked: unknown): Promise<BuiltFile> {
  const { indexId, date, kind, issue } = parseInput(WhichTrackerFile, asked);
  const row = await workspace.db.trackerIssue.findFirst({
    where: { indexId, date, issue },
    orderBy: { issue: "desc" },
  });
  if (row?.superseded && !issue)
    throw new Refusal(
      "not-found",
      `A recalculation has superseded the files of ${day(date)}. Ask for issue ${row.issue}, or for that day's valuation.`,
    );
  const file = row && filesIn(row).find((own) => own.kind === kind);
  if (!file) throw new Refusal("not-found", `No ${kind} file of that index was issued for ${day(date)}.`);
  const marks = [row.superseded && "SUPERSEDED", workspace.demo && "made-up"];
  return {
    name: `${[...marks, indexId, date, kind, row.issue > 1 && `issue-${row.issue}`].filter(Boolean).join("-")}.csv`,
    bytes: await workspace.blobs.bytes(file.sha256),
  };
}
