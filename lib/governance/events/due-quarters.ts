import { hasEffect } from "../../events/treatment";
import { quarterlyUpdateOf } from "../../history/quarters";
import { effectOfChange, firstDifference } from "../../history/same-effect";
import { sha256 } from "../../ledger/hash";
import { addMonths, dateOf, monthNumber, type CalendarDate, type Month } from "../../market/calendar-date";
import { seriesOf } from "../committees/committee";
import { releasedOpenings } from "../openings/stored-opening";
import { loadWorldFor } from "../timeline/load-world";
import type { Workspace } from "../workspace";
import { treat } from "./proposal";
import { ifNothingLogged } from "./watch";
import { dailyState } from "../daily-data/daily-store";
import { bookMonths, readBook } from "../daily-data/month-book";

/** What would be done to an index and has not been released: the day from which it would, and a hash of it. */
export interface Unreleased {
  indexId: string;
  from: CalendarDate;
  hash: string;
}

export interface DueQuarter {
  month: Month;
  title: string;
  /** Those in which it would change something. */
  series: string[];
  unreleased: Unreleased[];
}

/** So many of the latest quarters are looked at. By then every index has been reviewed on newer data. */
const LOOKED_AT = 4;

/**
 * One index's review can bear on another: its deletions, and the share counts and floats in its file. So can the
 * securities in the market data. These are the quarters in which either does, and whose update nobody has opened. With `seq`, the last entry of the log, those that
 * change nothing are left unwatched, as an event is.
 */
export async function dueQuarters(workspace: Workspace, seq?: number): Promise<DueQuarter[]> {
  const { db } = workspace;
  const released = await db.review.findMany({
    where: { releasedHash: { not: null } },
    select: { month: true, indexId: true },
    orderBy: { month: "asc" },
  });
  const running = [...released, ...(await releasedOpenings(db))];
  const bearOnOthers = new Set(running.map(({ indexId }) => indexId)).size > 1;
  const months = [
    ...(bearOnOthers ? released.map(({ month }) => month) : []),
    ...(await monthsWithRows(workspace)),
  ];
  if (months.length === 0) return [];
  const opened = await db.marketEvent.findMany({
    where: { type: "quarterly_update" },
    select: { lineId: true },
  });
  const quiet = await db.quietQuarter.findMany();
  const updates = [...new Set(months)]
    .sort()
    .filter((month) => monthNumber(month) % 3 === 0)
    .slice(-LOOKED_AT)
    .filter((month) => !opened.some(({ lineId }) => lineId === month))
    .filter((month) => !quiet.some((own) => own.month === month))
    .map((month) => quarterlyUpdateOf(month));
  if (updates.length === 0) return [];

  const world = await loadWorldFor(
    workspace,
    updates.map(({ facts }) => facts),
  );
  const idle: { month: Month; unless: CalendarDate }[] = [];
  const due = updates.flatMap((update) => {
    const { treatments, records, lastDay } = treat(world, update, []);
    const touched = records.filter(({ rulebook }) =>
      treatments.some((own) => own.index === rulebook.id && hasEffect(own)),
    );
    const series = [...new Set(touched.map(({ rulebook }) => seriesOf(rulebook)))];
    const unreleased = treatments.flatMap(({ index: indexId, changes }) => {
      const from = firstDifference([], changes);
      return from ? { indexId, from, hash: sha256(changes.map(effectOfChange).join()) } : [];
    });
    if (series.length === 0) idle.push({ month: update.facts.id, unless: lastDay });
    return series.length > 0 ? { month: update.facts.id, title: update.title, series, unreleased } : [];
  });
  if (idle.length > 0)
    await ifNothingLogged(workspace, seq, (tx) =>
      tx.quietQuarter.createMany({ data: idle, skipDuplicates: true }),
    );
  return due;
}

/** The months of the last year that have begun, from the first that has securities. */
async function monthsWithRows(workspace: Workspace): Promise<Month[]> {
  const { state } = await dailyState(workspace);
  const now = dateOf(workspace.now()).slice(0, 7);
  const recent = Array.from({ length: 3 * LOOKED_AT }, (_, back) => addMonths(now, -back));
  for (const first of bookMonths(state, recent.at(-1)))
    if ((await readBook(workspace, state, first)).snapshot) return recent.filter((month) => month >= first);
  return [];
}
