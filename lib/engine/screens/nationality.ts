import { countriesOf } from "../../rulebook/geography";
import { passIf } from "../evidence";
import type { Screen, ScreenContext } from "./screen";

export function nationality({ rulebook }: ScreenContext): Screen {
  const countries = countriesOf(rulebook);
  // The list is in the rulebook; repeating dozens of countries on every line would only swell the result.
  const test = {
    test: "one-of",
    threshold: countries.length > 15 ? null : countries.join(";"),
    unit: "country",
  } as const;
  return ({ country }) => ({ ...test, outcome: passIf(countries.includes(country)), measured: country });
}
