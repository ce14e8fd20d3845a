import type { LevelMonth } from "../../levels/series";
import type { Month } from "../../market/calendar-date";
import { unpackFloats } from "../../market/pack-floats";
import type { Shelf } from "../daily-data/daily-store";

type Months = Map<Month, LevelMonth>;

/** Some months of a series, by the hash of its list of them. No other is read. */
export async function readMonths(
  { blobs }: Shelf,
  seriesHash: string,
  wanted: (month: Month) => boolean,
): Promise<Months> {
  const months: Months = new Map();
  for (const [month, hash] of Object.entries(await blobs.json<Record<Month, string>>(seriesHash)).sort())
    if (wanted(month)) months.set(month, await blobs.decoded(hash, unpackFloats<LevelMonth>));
  return months;
}

/** The months that two series do not share, as each has them. */
export async function differingMonths(
  shelf: Shelf,
  oldHash: string,
  newHash: string,
): Promise<Record<"old" | "now", Months>> {
  const old = await shelf.blobs.json<Record<Month, string>>(oldHash);
  const now = await shelf.blobs.json<Record<Month, string>>(newHash);
  const differs = (month: Month): boolean => old[month] !== now[month];
  return { old: await readMonths(shelf, oldHash, differs), now: await readMonths(shelf, newHash, differs) };
}
