import type { RuleOf } from "../../rulebook/screen-rules";
import { judged, type Screen } from "./screen";

export function listingCountry({ countries }: RuleOf<"listing-country">): Screen {
  const test = { test: "one-of", threshold: countries.join(";"), unit: "country" } as const;
  return ({ listedIn }) => judged(test, countries.includes(listedIn), listedIn);
}
