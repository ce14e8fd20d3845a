import type { Queries } from "../../db/database";
import { openingId } from "../../history/opening";
import type { CalendarDate, Month } from "../../market/calendar-date";

/** An index's opening, at the release that is in force. Its hash is that of an `Opening`. */
export interface ReleasedOpening {
  indexId: string;
  series: string;
  hash: string;
  date: CalendarDate;
  month: Month;
  /** When the index was first brought in. */
  at: Date;
  /** More than one if it has been corrected. */
  releases: number;
}

export async function releasedOpenings(db: Queries, indexId?: string): Promise<ReleasedOpening[]> {
  const found = new Map<string, ReleasedOpening>();
  for (const { seq: _, ...row } of await db.indexOpening.findMany({
    where: { indexId },
    orderBy: { seq: "asc" },
  })) {
    const { at = row.at, releases = 0 } = found.get(row.indexId) ?? {};
    found.set(row.indexId, { ...row, at, releases: releases + 1 });
  }
  return [...found.values()];
}

export async function releasedOpening(db: Queries, indexId: string): Promise<ReleasedOpening | null> {
  return (await releasedOpenings(db, indexId))[0] ?? null;
}

/** What the next vote is on. Each correction is a subject of its own, under embargo until it is released. */
export function openingSubject(indexId: string, inForce: Pick<ReleasedOpening, "releases"> | null): string {
  return `${openingId(indexId)}:${(inForce?.releases ?? 0) + 1}`;
}
