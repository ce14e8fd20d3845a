import type { CompanyOutcome, CountryOutcome } from "../../engine/review-result";
import { countryName } from "../../market/country";
import { placeOf } from "../../rulebook/geography";
import { perRevision } from "./per-revision";

export interface CountryMove {
  company: string;
  name: string;
  effect: "enters" | "leaves" | "kept-out" | "kept-in";
}

export interface CountryRow extends Omit<CountryOutcome, "trial"> {
  name: string;
  /** Its weight less the line that applies to it. */
  distance: number;
  companies: number;
  moves: CountryMove[];
}

/** Each country against its line, and what the screen changed: the difference between the trial and the rules' result. */
export const countriesView = perRevision(
  ({ rulesOnly, rulebook }): { rows: CountryRow[]; knockOn: CountryMove[] } => {
    const { countries = [], companies } = rulesOnly;
    const inTrial = new Set(countries.flatMap(({ trial }) => trial));
    const move = ({ company, name, wasMember, isMember }: CompanyOutcome): CountryMove => ({
      company,
      name,
      effect: isMember ? (wasMember ? "kept-in" : "enters") : wasMember ? "leaves" : "kept-out",
    });
    const screened = ({ verdict, wasMember, company }: CompanyOutcome): boolean =>
      verdict.kind === "admitted" ||
      (verdict.kind === "ineligible" &&
        verdict.evidence.rule === "country-weight" &&
        (wasMember || inTrial.has(company)));
    const countryOf = ({ country, lines }: CompanyOutcome): string =>
      placeOf(rulebook, { country: country ?? "", listedIn: lines[0]?.listedIn });

    const direct = companies.filter(screened);
    const rows = countries.map(({ trial, ...outcome }) => ({
      ...outcome,
      name: countryName(outcome.country),
      distance: Number(outcome.weight) - Number(outcome.threshold),
      companies: trial.length,
      moves: direct.filter((company) => countryOf(company) === outcome.country).map(move),
    }));
    return {
      rows: rows.sort((a, b) => Number(b.weight) - Number(a.weight) || a.name.localeCompare(b.name, "en")),
      knockOn: companies
        .filter((company) => !screened(company) && company.isMember !== inTrial.has(company.company))
        .map(move),
    };
  },
);
