import type { CompanyOutcome, CountryOutcome } from "../../engine/review-result";
import { countryName } from "../../market/country";
import { placeOf } from "../../rulebook/geography";
import { percentAgainst } from "../../wording/format";
import { perRevision } from "./per-revision";
import { countryStatus, type Status } from "./status";

export interface CountryMove {
  company: string;
  name: string;
  effect: "enters" | "leaves" | "kept-out" | "kept-in";
  /** Set where a person placed it, and not the screen or the count. */
  overridden: boolean;
}

export interface CountryRow extends Omit<CountryOutcome, "trial"> {
  name: string;
  /** Its weight less the line that applies to it. */
  distance: number;
  companies: number;
  moves: CountryMove[];
  /** Set where the rules alone, on the data as it was loaded, give the country another status. */
  rulesOnly: { weight: string; status: Status } | null;
}

/** Each country against its line, and how the decided result differs from the trial that the countries were weighed in. */
export const countriesView = perRevision(
  ({ result, rulesOnly, rulebook }): { rows: CountryRow[]; knockOn: CountryMove[] } => {
    const { countries = [], companies } = result;
    const inTrial = new Set(countries.flatMap(({ trial }) => trial));
    const move = ({ company, name, wasMember, isMember, verdict }: CompanyOutcome): CountryMove => ({
      company,
      name,
      effect: isMember ? (wasMember ? "kept-in" : "enters") : wasMember ? "leaves" : "kept-out",
      overridden: verdict.kind === "overridden",
    });
    // The evidence outlasts an override, so a company that is kept against the screen stays in its country's row.
    const screened = ({ verdict, evidence, wasMember, isMember, company }: CompanyOutcome): boolean =>
      verdict.kind === "admitted" ||
      (evidence.some(({ rule, outcome }) => rule === "country-weight" && outcome === "fail") &&
        (wasMember || isMember || inTrial.has(company)));
    const countryOf = ({ country, lines }: CompanyOutcome): string =>
      placeOf(rulebook, { country: country ?? "", listedIn: lines[0]?.listedIn });

    const direct = companies.filter(screened);
    const rows = countries.map(({ trial, ...outcome }): CountryRow => {
      const ruled = rulesOnly.countries?.find(({ country }) => country === outcome.country);
      return {
        ...outcome,
        name: countryName(outcome.country),
        distance: Number(outcome.weight) - Number(outcome.threshold),
        companies: trial.length,
        moves: direct.filter((company) => countryOf(company) === outcome.country).map(move),
        rulesOnly:
          ruled && countryStatus(ruled) !== countryStatus(outcome)
            ? { weight: percentAgainst(ruled.weight, ruled.threshold), status: countryStatus(ruled) }
            : null,
      };
    });
    return {
      rows: rows.sort((a, b) => Number(b.weight) - Number(a.weight) || a.name.localeCompare(b.name, "en")),
      knockOn: companies
        .filter((company) => !screened(company) && company.isMember !== inTrial.has(company.company))
        .map(move),
    };
  },
);
