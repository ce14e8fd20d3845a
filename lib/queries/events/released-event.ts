import { readEvent, type SeriesTreatment, type StoredEvent } from "../../governance/events/stored-event";
import type { Workspace } from "../../governance/workspace";
import type { CalendarDate } from "../../market/calendar-date";
import { idOf } from "../../market/composition";
import { explainChange } from "../../wording/explain-event";
import { replacedFiles } from "./event-view";

type ReleasedChange = Record<"indexId" | "change" | "lineId" | "name" | "clause" | "explanation", string> & {
  effective: CalendarDate;
};

/** What is in force of an event, in every series. None of it is under embargo. */
export async function releasedChanges({ blobs }: Workspace, event: StoredEvent): Promise<ReleasedChange[]> {
  const rows: ReleasedChange[] = [];
  for (const hash of event.treatments.flatMap(({ releasedHash }) => releasedHash ?? []))
    for (const { index: indexId, changes } of (await blobs.json<SeriesTreatment>(hash)).indices)
      for (const own of changes) {
        const { effective, move, name, clause } = own;
        const change = move.kind === "action" ? move.type : move.kind;
        rows.push({
          indexId,
          effective,
          change,
          lineId: idOf(move),
          name,
          clause,
          explanation: explainChange(own),
        });
      }
  return rows;
}

interface EventRelease {
  release: number;
  series: string;
  at: string;
  files: { name: string; sha256: string; superseded: boolean }[];
}

/** The latest first. */
export async function eventReleases({ db }: Workspace, eventId: number): Promise<EventRelease[]> {
  await readEvent(db, eventId);
  const rows = await db.treatmentRelease.findMany({
    where: { treatment: { eventId } },
    include: { treatment: { select: { series: true } } },
    orderBy: { throughSeq: "desc" },
  });
  const releases: EventRelease[] = [];
  for (const row of rows) {
    const { series } = row.treatment;
    const amended = releases.some((later) => later.series === series);
    const replaced = await replacedFiles(db, row);
    const files = Object.entries(JSON.parse(row.files) as Record<string, string>).map(([name, sha256]) => ({
      name,
      sha256,
      superseded: amended || name in replaced,
    }));
    releases.push({ release: row.throughSeq, series, at: row.at.toISOString(), files });
  }
  return releases;
}
