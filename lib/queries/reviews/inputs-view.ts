import type { Review } from "../../governance/reviews/load-review";
import type { Revision } from "../../governance/reviews/revision";
import type { InputRef } from "../../governance/reviews/manifest";
import {
  CARRIED_NAMES,
  INPUT_NAMES,
  inputsFor,
  type CarriedName,
  type InputName,
} from "../../snapshot/inputs";
import type { CalendarDate } from "../../market/calendar-date";
import { day } from "../../wording/format";

export interface InputRow {
  input: InputName | CarriedName;
  loaded: InputRef | null;
}

export function inputRows({ rulebook, manifest: { inputs } }: Review): InputRow[] {
  // A file that no rule reads can be loaded too, as volumes are for the cost of trading.
  const used: readonly string[] = inputsFor(rulebook);
  return [...INPUT_NAMES, ...CARRIED_NAMES]
    .filter((name) => used.includes(name) || inputs[name])
    .map((input) => ({ input, loaded: inputs[input] ?? null }));
}

export interface EarlyPrices {
  /** The day on which the securities were loaded, if that was before the cut-off. They are then no closes of that day. */
  cutOff: CalendarDate | null;
  /** The same for the capping prices. */
  capping: CalendarDate | null;
}

export function earlyPrices({ manifest: { inputs }, result: { dates } }: Revision): EarlyPrices {
  const before = (loaded: InputRef | undefined, date: CalendarDate | null): CalendarDate | null =>
    loaded && date && loaded.at < date ? loaded.at.slice(0, 10) : null;
  return {
    cutOff: before(inputs.securities ?? inputs.source, dates.cutOff),
    capping: before(inputs.cappingPrices, dates.capping),
  };
}

/** A warning for each file that was loaded before the day whose closing prices it stands for. */
export function earlyFiles(revision: Revision): string[] {
  const { manifest, result } = revision;
  const early = earlyPrices(revision);
  return (
    [
      [manifest.inputs.securities, early.cutOff && result.dates.cutOff],
      [manifest.inputs.cappingPrices, early.capping && result.dates.capping],
    ] as const
  ).flatMap(([loaded, date]) =>
    loaded && date
      ? `${loaded.name} was loaded before ${day(date)}, so it cannot hold that day's closing prices.`
      : [],
  );
}

/** Where a review took the underlying index from. Null if it has none, or it was not tested. */
export function underlyingSource({
  rulebook,
  manifest: { inputs },
  result,
}: Review): { text: string; reviewId: string | null } | null {
  if (inputs.source) return { text: inputs.source.name, reviewId: inputs.source.fromReview };
  const tested =
    rulebook.screens.some(({ screen }) => screen === "underlying-index") &&
    !result.notTested.some(({ needs }) => needs === "underlying");
  return tested ? { text: `the underlying column of ${inputs.securities?.name}`, reviewId: null } : null;
}
