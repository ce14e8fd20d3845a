import type { CalendarDate } from "../market/calendar-date";
import type { Panel } from "../market/panel";
import { isSame } from "./compare-series";
import { measuresIn, pointsOf, type Measure } from "./series";

export interface RestatedFigure {
  date: CalendarDate;
  measure: Measure;
  from: number;
  /** Null if it is withdrawn. */
  to: number | null;
}

/** Every published figure of a part that a later version gives otherwise, in date order. */
export function restatedFigures(
  old: readonly Panel[],
  now: readonly Panel[],
  part: string,
): RestatedFigure[] {
  return measuresIn(old, part)
    .flatMap((measure) => {
      const after = new Map(pointsOf(now, part, measure).map(({ date, value }) => [date, value]));
      return pointsOf(old, part, measure).flatMap(({ date, value: from }) =>
        isSame(from, after.get(date) ?? NaN) ? [] : { date, measure, from, to: after.get(date) ?? null },
      );
    })
    .sort((a, b) => a.date.localeCompare(b.date));
}
