import { countriesOf } from "../../rulebook/geography";
import { judged, type Screen, type ScreenContext } from "./screen";

export function nationality({ rulebook }: ScreenContext): Screen {
  const countries = countriesOf(rulebook);
  // The list is in the rulebook; repeating dozens of countries on every line would only swell the result.
  const test = {
    test: "one-of",
    threshold: countries.length > 15 ? null : countries.join(";"),
    unit: "country",
  } as const;
  return ({ country }) => judged(test, countries.includes(country), country);
}
