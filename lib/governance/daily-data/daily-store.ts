import type { Queries } from "../../db/database";
import type { CalendarDate, Month } from "../../market/calendar-date";
import { unpackFloats } from "../../market/pack-floats";
import type { Panel } from "../../market/panel";
import type { Workspace } from "../workspace";

export const DAILY_FILES = ["prices", "fx", "dividends", "forwards"] as const;
export type DailyFile = (typeof DAILY_FILES)[number];

export const DAILY_KINDS = [...DAILY_FILES, "withholding"] as const;
export type DailyKind = (typeof DAILY_KINDS)[number];

export interface StoredMonth {
  hash: string;
  figures: number;
  from: CalendarDate;
  to: CalendarDate;
}

/** All the daily data as it stood after a load: a blob for each month of each kind. Stored. */
export type DailyState = Record<DailyKind, Record<Month, StoredMonth>>;

const EMPTY: DailyState = { prices: {}, fx: {}, dividends: {}, forwards: {}, withholding: {} };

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
  return { seq: load?.seq ?? 0, state: load ? await blobs.json<DailyState>(load.stateHash) : EMPTY };
}

export function readPanel({ blobs }: Pick<Workspace, "blobs">, { hash }: StoredMonth): Promise<Panel> {
  return blobs.decoded(hash, unpackFloats<Panel>);
}

/** In date order, up to the month of `until`. */
export async function readPanels(
  workspace: Pick<Workspace, "blobs">,
  months: DailyState[DailyKind],
  until?: CalendarDate,
): Promise<Panel[]> {
  const panels: Panel[] = [];
  for (const month of Object.keys(months).sort())
    if (!until || month <= until) panels.push(await readPanel(workspace, months[month] as StoredMonth));
  return panels;
}
