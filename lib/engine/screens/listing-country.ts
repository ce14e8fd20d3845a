import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import type { Screen } from "./screen";

export function listingCountry({ countries }: RuleOf<"listing-country">): Screen {
  const test = { test: "one-of", threshold: countries.join(";"), unit: "country" } as const;
  return ({ listedIn }) => ({ ...test, outcome: passIf(countries.includes(listedIn)), measured: listedIn });
}
