import type { Review } from "../../governance/reviews/load-review";
import type { InputRef } from "../../governance/reviews/manifest";
import {
  CARRIED_NAMES,
  INPUT_NAMES,
  inputsFor,
  type CarriedName,
  type InputName,
} from "../../snapshot/inputs";
import { day } from "../../wording/format";

export interface InputRow {
  input: InputName | CarriedName;
  loaded: InputRef | null;
  /** Set if the file was loaded before the day whose closing prices it stands for. */
  warning: string | null;
}

export function inputRows({ rulebook, manifest: { inputs }, result: { dates } }: Review): InputRow[] {
  const pricedOn: Partial<Record<InputRow["input"], string | null>> = {
    securities: dates.cutOff,
    cappingPrices: dates.capping,
  };
  // A file that no rule reads can be loaded too, as volumes are for the cost of trading.
  const used: readonly string[] = inputsFor(rulebook);
  return [...INPUT_NAMES, ...CARRIED_NAMES]
    .filter((name) => used.includes(name) || inputs[name])
    .map((input) => {
      const loaded = inputs[input] ?? null;
      const date = pricedOn[input];
      const early = loaded && date && loaded.at < date;
      return {
        input,
        loaded,
        warning: early
          ? `${loaded.name} was loaded before ${day(date)}, so it cannot hold that day's closing prices.`
          : null,
      };
    });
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
