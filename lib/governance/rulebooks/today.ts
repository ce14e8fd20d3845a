import type { Queries } from "../../db/database";
import type { CalendarDate } from "../../market/calendar-date";
import { dateIn, type TimeZone } from "../../market/time-zone";
import { seriesOf } from "../committees/committee";
import type { Workspace } from "../workspace";
import { everyFile, fileOf, readStoredRules, zoneOfFile } from "./stored-rules";

type Library = Pick<Workspace, "rulebooks" | "now"> & { db: Queries };

export async function zoneOfIndex(workspace: Library, indexId: string): Promise<TimeZone> {
  const stored = await readStoredRules(workspace, indexId);
  return zoneOfFile(stored, fileOf(stored, indexId));
}

/** The day that it is now where an index's series keeps its time. */
export async function todayOfIndex(workspace: Library, indexId: string): Promise<CalendarDate> {
  return dateIn(await zoneOfIndex(workspace, indexId), workspace.now());
}

/** The time in every series at one moment, for a list that mixes them. */
export interface Clocks {
  zones: ReadonlyMap<string, TimeZone>;
  zoneOf: (series: string) => TimeZone;
  todayOf: (series: string) => CalendarDate;
  /** The day that has begun in every series, and the one that has begun in some. They are often the same. */
  earliest: CalendarDate;
  latest: CalendarDate;
}

export async function readClocks(workspace: Library): Promise<Clocks> {
  const [stored, now] = [await readStoredRules(workspace, ""), workspace.now()];
  const zones = new Map(everyFile(stored).map((file) => [seriesOf(file), zoneOfFile(stored, file)]));
  const zoneOf = (series: string): TimeZone => zones.get(series) ?? "UTC";
  const days = [...zones.values()].map((zone) => dateIn(zone, now)).sort();
  return {
    zones,
    zoneOf,
    todayOf: (series) => dateIn(zoneOf(series), now),
    earliest: days[0] ?? "",
    latest: days.at(-1) ?? "",
  };
}
