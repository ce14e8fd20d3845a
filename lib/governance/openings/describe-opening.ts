import type { Opening } from "../../history/opening";
import { counted, day, grouped } from "../../wording/format";

/** For the log, and for whoever is asked to approve it. */
export function describeOpening({ indexId, date, currency, levels, lines }: Opening): string {
  return `${counted(lines.length, "line")} and a level of ${grouped(levels[indexId]?.capital ?? NaN)} in ${currency}, at the close of ${day(date)}`;
}
