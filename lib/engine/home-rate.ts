import { toDecimal } from "../market/exact";
import { ratesOn } from "../market/exchange-rates";
import { homeOf } from "../rulebook/home-currency";
import type { ReviewDates } from "../rulebook/review-calendar";
import type { ReviewInput } from "./review-input";
import type { ReviewResult } from "./review-result";

/** No outcome depends on it. Without a rate for the home currency, sizes are shown in US dollars. */
export function homeRate(
  { rulebook, rates = [] }: ReviewInput,
  { cutOff }: ReviewDates,
): Pick<ReviewResult, "home"> {
  const currency = homeOf(rulebook);
  const perUsd = currency === "USD" ? undefined : ratesOn(rates, cutOff)(currency);
  return perUsd ? { home: { currency, perUsd: toDecimal(perUsd) } } : {};
}
