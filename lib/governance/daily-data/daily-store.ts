import type { Queries } from "../../db/database";
import type { CalendarDate, Month } from "../../market/calendar-date";
import { unpackFloats } from "../../market/pack-floats";
import type { Panel } from "../../market/panel";
import type { Workspace } from "../workspace";

/** What a load can hold, in the order in which it is read: a file of prices outranks those in a file of securities. */
export const DAILY_FILES = ["securities", "prices", "fx", "dividends", "volumes", "forwards"] as const;
export type DailyFile = (typeof DAILY_FILES)[number];

/** What levels are calculated from. */
export const DAILY_KINDS = ["prices", "fx", "dividends", "forwards", "withholding"] as const;
export type DailyKind = (typeof DAILY_KINDS)[number];

export interface StoredMonth {
  hash: string;
  figures: number;
  from: CalendarDate;
  to: CalendarDate;
  /** The days of the month that it has, so that gaps are found without reading it. */
  days?: number[];
}

/** All the daily data as it stood after a load: a blob for each month of each kind. Stored. */
export type DailyState = Record<DailyKind, Record<Month, StoredMonth>> & {
  /** The hash of each `MonthBook`. */
  books?: Record<Month, string>;
};

/** Whatever can read stored content, such as a task's tools. */
export type Shelf = Pick<Workspace, "blobs">;

export const EMPTY_STATE: DailyState = { prices: {}, fx: {}, dividends: {}, forwards: {}, withholding: {} };

/** Zero before the first load. */
export async function lastLoad(db: Queries): Promise<number> {
  return (await db.dailyLoad.aggregate({ _max: { seq: true } }))._max.seq ?? 0;
}

/** As of a load, or else the latest. */
export async function dailyState(
  { db, blobs }: Workspace,
  seq?: number,
): Promise<{ seq: number; state: DailyState }> {
  const load = await db.dailyLoad.findFirst({
    where: { seq },
    orderBy: { seq: "desc" },
    select: { seq: true, stateHash: true },
  });
  return { seq: load?.seq ?? 0, state: load ? await blobs.json<DailyState>(load.stateHash) : EMPTY_STATE };
}

export function readPanel({ blobs }: Shelf, { hash }: Pick<StoredMonth, "hash">): Promise<Panel> {
  return blobs.decoded(hash, unpackFloats<Panel>);
}

/** In date order, up to the month of `until`. */
export async function readPanels(
  workspace: Shelf,
  months: DailyState[DailyKind],
  until?: CalendarDate,
): Promise<Panel[]> {
  const wanted = Object.keys(months)
    .sort()
    .flatMap((month) => (!until || month <= until ? (months[month] as StoredMonth) : []));
  // Small ones, such as years of rates, come in one query. Large ones take turns, to keep the memory low.
  if (wanted.every(({ figures }) => figures < 10_000))
    return Promise.all(wanted.map((month) => readPanel(workspace, month)));
  const panels: Panel[] = [];
  for (const month of wanted) panels.push(await readPanel(workspace, month));
  return panels;
}
