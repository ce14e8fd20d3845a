import { hasEffect } from "../../events/treatment";
import { quarterlyUpdateOf } from "../../history/quarters";
import { monthNumber, type Month } from "../../market/calendar-date";
import { seriesOf } from "../committees/committee";
import { loadWorldFor } from "../timeline/load-world";
import type { Workspace } from "../workspace";
import { treat } from "./proposal";

export interface DueQuarter {
  month: Month;
  title: string;
  /** Those in which it would change something. */
  series: string[];
}

/** So many of the latest quarters are looked at. By then every index has been reviewed on newer data. */
const LOOKED_AT = 4;

/**
 * One index's review can bear on another: its deletions, and the share counts and floats in its file. These are the
 * quarters in which one does, and whose update nobody has opened.
 */
export async function dueQuarters(workspace: Workspace): Promise<DueQuarter[]> {
  const { db } = workspace;
  const released = await db.review.findMany({
    where: { releasedHash: { not: null } },
    select: { month: true, indexId: true },
    orderBy: { month: "asc" },
  });
  if (new Set(released.map(({ indexId }) => indexId)).size < 2) return [];
  const opened = await db.marketEvent.findMany({
    where: { type: "quarterly_update" },
    select: { lineId: true },
  });
  const updates = [...new Set(released.map(({ month }) => month))]
    .filter((month) => monthNumber(month) % 3 === 0)
    .slice(-LOOKED_AT)
    .filter((month) => !opened.some(({ lineId }) => lineId === month))
    .map((month) => quarterlyUpdateOf(month));
  if (updates.length === 0) return [];

  const world = await loadWorldFor(
    workspace,
    updates.map(({ facts }) => facts),
  );
  return updates.flatMap((update) => {
    const { treatments, records } = treat(world, update, []);
    const touched = records.filter(({ rulebook }) =>
      treatments.some((own) => own.index === rulebook.id && hasEffect(own)),
    );
    const series = [...new Set(touched.map(({ rulebook }) => seriesOf(rulebook)))];
    return series.length > 0 ? { month: update.facts.id, title: update.title, series } : [];
  });
}
