import { addDays, nthFriday, type CalendarDate, type Month } from "../../market/calendar-date";
import { passIf } from "../evidence";
import { judged, untested, type Screen, type ScreenContext } from "./screen";

/** The Thursday four weeks before the third Friday. */
export function stockConnectCutOff(review: Month): CalendarDate {
  return addDays(nthFriday(review, 3), -29);
}

export function stockConnect({ input, hasColumn }: ScreenContext): Screen {
  const test = { test: "equals", threshold: "true", unit: "flag" } as const;
  const cutOff = stockConnectCutOff(input.review);
  return ({ securityType, stockConnect: given, stockConnectOn }) => {
    if (securityType !== "china_a") return null;
    if (given === undefined && !hasColumn("stock_connect")) return { ...test, ...untested("stock_connect") };
    const listed = given ?? false;
    if (!listed || stockConnectOn === undefined) return judged(test, listed, String(listed));
    return {
      test: "at-most",
      threshold: cutOff,
      unit: "date",
      outcome: passIf(stockConnectOn <= cutOff),
      measured: stockConnectOn,
    };
  };
}
