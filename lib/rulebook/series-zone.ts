import { middleZone, type TimeZone } from "../market/time-zone";
import { countriesOf } from "./geography";
import { realTimeRules } from "./intraday-rules";
import type { Rulebook } from "./rulebook";

/** The zone in which a series' days begin: the one that it states, that of its hours, or that of its countries. */
export function seriesZone(indices: readonly Rulebook[]): TimeZone {
  return (
    indices.find(({ zone }) => zone)?.zone ??
    indices.map(realTimeRules).find(Boolean)?.zone ??
    middleZone([...new Set(indices.flatMap(countriesOf))])
  );
}
