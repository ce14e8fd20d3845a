import type { Review } from "../governance/reviews/load-review";
import type { InputRef } from "../governance/reviews/manifest";
import type { InputName } from "../snapshot/snapshot";
import { day } from "../wording/format";
import { inputsFor } from "./review-choices";

export interface InputRow {
  input: InputName;
  loaded: InputRef | null;
  /** Set if the file was loaded before the day whose closing prices it stands for. */
  warning: string | null;
}

export function inputRows({ rulebook, manifest, result: { dates } }: Review): InputRow[] {
  const pricedOn: Partial<Record<InputName, string | null>> = {
    securities: dates.cutOff,
    cappingPrices: dates.capping,
  };
  return inputsFor(rulebook).map((input) => {
    const loaded = manifest.inputs[input] ?? null;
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
