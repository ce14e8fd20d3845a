import { z } from "zod";
import type { Queries } from "../../db/database";
import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { calendarDate, identifier, parseInput } from "../../governance/fields";
import type { ConstituentFile } from "../../governance/files/constituent-files";
import { Refusal } from "../../governance/refusal";
import type { CalendarDate } from "../../market/calendar-date";
import { pageAmong, type Paged } from "../paging";

export const WhichFile = z.object({
  indexId: identifier,
  date: calendarDate,
  issue: z.coerce
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .optional(),
  format: z.enum(["csv", "xlsx"]).default("csv"),
});

/** An index's final constituent files, by day and then by issue, the latest first. None is under embargo. */
export async function releasedFiles(
  { workspace: { db } }: Context,
  where: { indexId: string; date?: CalendarDate },
  asked: unknown,
): Promise<Paged & { rows: ConstituentFile[] }> {
  const { paged, ...range } = pageAmong(await db.constituentFile.count({ where }), asked);
  const rows = await db.constituentFile.findMany({
    where,
    orderBy: [{ date: "desc" }, { seq: "desc" }],
    ...range,
  });
  return { ...paged, rows };
}

/** The stored bytes of an issue or, if none is named, of the file that stands for the day. */
export async function constituentFile(
  { workspace: { db, blobs } }: Context,
  written: unknown,
): Promise<BuiltFile> {
  const { indexId, date, issue, format } = parseInput(WhichFile, written);
  const file = await db.constituentFile.findFirst({
    where: { indexId, date, ...(issue === undefined ? { supersededBy: null } : { seq: issue }) },
    orderBy: { seq: "desc" },
  });
  if (!file) throw new Refusal("not-found", "No such constituent file has been released.");
  return {
    name: `${file.supersededBy === null ? "" : "SUPERSEDED-"}${file.name}.${format}`,
    bytes: await blobs.bytes(format === "csv" ? file.csvHash : file.xlsxHash),
  };
}

/** Those files of one release that others have replaced. */
export function supersededFiles(db: Queries, seq: number): Promise<ConstituentFile[]> {
  return db.constituentFile.findMany({
    where: { seq, supersededBy: { not: null } },
    orderBy: { indexId: "asc" },
  });
}

/** A review's other files that list the holdings of its own index, and so are wrong when its constituent file is. */
const LISTINGS = ["ftse-style.csv", "workbook.xlsx", "sub-indices.csv"];

/** Whether a review's file, by its name in an address, lists holdings that one of `superseded` lists. */
export function listsSuperseded(
  file: string,
  indexId: string,
  superseded: readonly { indexId: string }[],
): boolean {
  const [isConstituents, companion] = /^(?:(.+)-)?constituents\.(?:csv|xlsx)$/.exec(file) ?? [];
  return (
    (isConstituents !== undefined || LISTINGS.includes(file)) &&
    superseded.some((other) => other.indexId === (companion ?? indexId))
  );
}
