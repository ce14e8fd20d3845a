import { exact, share, sum, toDecimal } from "../../market/exact";
import { groupBy } from "../../market/group-by";
import { countriesOf, placeOf } from "../../rulebook/geography";
import type { CountryScreen, RankBuffer } from "../../rulebook/rulebook";
import { passIf, type Evidence } from "../evidence";
import type { Company } from "../group-companies";
import { investableCapOf } from "../lines/prepared-line";
import type { ReviewContext } from "../review-context";
import type { CountryOutcome } from "../review-result";
import { rulingsOf } from "../rulings";
import { restoreCount } from "./constant-count";
import { ineligible, type Placement, type Selected } from "./placement";
import { placeByStages } from "./rank-buffer";

/**
 * The screen needs an index and the index needs the screen. One trial review over every country breaks the
 * circle: countries are weighed on that, and those that pass are then ranked for real.
 */
export function selectWithCountryScreen(
  companies: readonly Company[],
  buffer: RankBuffer,
  rule: CountryScreen,
  { rulebook, input }: ReviewContext,
): Selected {
  const countryOf = ({ main }: Company): string => (main ? placeOf(rulebook, main.line) : "");
  const place = (candidates: readonly Company[]): Placement[] =>
    placeByStages(candidates, buffer, { rulebook, input });

  const eligible = companies.filter((company) => company.eligible);
  const tried = place(eligible);
  const trial = (
    rulebook.assumptions.countryScreen === "largest-companies"
      ? tried.slice(0, buffer.count)
      : restoreCount(tried, buffer).filter(({ isMember }) => isMember)
  ).map(({ company }) => company);
  const investable = (held: readonly Company[]): ReturnType<typeof sum> =>
    sum(held.flatMap(({ holdable }) => holdable.map(({ value }) => investableCapOf(value))));
  const total = investable(trial);
  const byCountry = groupBy(trial, countryOf);
  const represented = new Set(companies.filter(({ wasMember }) => wasMember).map(countryOf));

  const countries = [...new Set([...countriesOf(rulebook), ...eligible.map(countryOf)])]
    .sort()
    .map((country): CountryOutcome => {
      const own = byCountry.get(country) ?? [];
      const weight = share(investable(own), total);
      const corrected = rulingsOf(input, "country-status").find((ruling) => ruling.country === country);
      const wasEligible = corrected?.wasEligible ?? represented.has(country);
      const threshold = wasEligible ? rule.stayAt : rule.enterAbove;
      return {
        country,
        weight: toDecimal(weight),
        threshold,
        wasEligible,
        eligible: wasEligible ? weight.gte(exact(threshold)) : weight.gt(exact(threshold)),
        clause: wasEligible ? rule.clauses.stay : rule.clauses.enter,
        trial: own.map(({ id }) => id),
      };
    });
  const outcomes = new Map(countries.map((outcome) => [outcome.country, outcome]));
  const outcomeOf = (company: Company): CountryOutcome => outcomes.get(countryOf(company)) as CountryOutcome;

  const placements = place(eligible.filter((company) => outcomeOf(company).eligible)).map(
    (placement): Placement => {
      const { company, rank } = placement;
      const outcome = outcomeOf(company);
      const evidence = [evidenceOf(outcome), ...placement.evidence];
      const admitted = represented.size > 0 && !outcome.wasEligible && outcome.trial.includes(company.id);
      if (!admitted || rank === null || placement.verdict.kind === "held-above")
        return { ...placement, evidence };
      const verdict = {
        kind: "admitted",
        clause: rule.clauses.admitted,
        rank,
        country: outcome.country,
        weight: outcome.weight,
        threshold: outcome.threshold,
      } as const;
      return { ...placement, isMember: true, verdict, evidence: [evidenceOf(outcome)] };
    },
  );
  const barred = eligible
    .filter((company) => !outcomeOf(company).eligible)
    .map((company): Placement => {
      const evidence = evidenceOf(outcomeOf(company));
      return {
        company,
        rank: null,
        isMember: false,
        segment: null,
        verdict: ineligible(evidence),
        evidence: [evidence],
      };
    });
  return { placements: [...placements, ...barred], countries };
}

function evidenceOf({ country, clause, eligible, weight, wasEligible, threshold }: CountryOutcome): Evidence {
  return {
    rule: "country-weight",
    clause,
    about: country,
    outcome: passIf(eligible),
    measured: weight,
    test: wasEligible ? "at-least" : "above",
    threshold,
    unit: "fraction",
    assumption: ["countryScreen", "companyCountry"],
  };
}
