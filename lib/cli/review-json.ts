import type { Constituent, ReviewResult } from "../engine/review-result";
import { cutterOf } from "../engine/sub-indices/cut-index";
import { standardCuts } from "../engine/sub-indices/standard-cuts";
import type { Decimal } from "../market/exact";
import type { Rulebook } from "../rulebook/rulebook";
import { explainFinding } from "../wording/explain-finding";
import { explainVerdict } from "../wording/explain-verdict";
import { limitReadings } from "../wording/limit-readings";
import { cutName } from "../wording/name-cut";

/** The published form of `review --json`. Scripts rely on these names: add to them, never change them. */
export function reviewJson(result: ReviewResult, rulebook: Rulebook, cut?: readonly Constituent[]): object {
  const linesIn = cutterOf(result.lines, rulebook);
  return {
    index: result.index,
    review: result.review,
    dates: result.dates,
    companies: result.companies.map((company) => ({
      company: company.company,
      name: company.name,
      rank: company.rank,
      fullCap: figure(company.fullCap),
      wasMember: company.wasMember,
      isMember: company.isMember,
      clause: company.verdict.clause,
      reason: explainVerdict(company),
      segment: company.segment,
      weight: Number(company.weight),
      previousWeight: figure(company.previousWeight),
      region: company.region,
      position: company.position && Number(company.position),
      rankedOn: company.rankedOn && {
        column: company.rankedOn.column,
        value: figure(company.rankedOn.value),
      },
    })),
    lines: result.lines.map(lineJson),
    countries: (result.countries ?? []).map(
      ({ country, weight, eligible, clause, wasEligible, threshold }) => ({
        country,
        weight: Number(weight),
        eligible,
        clause,
        wasEligible,
        threshold: Number(threshold),
      }),
    ),
    reserve: result.reserve ?? [],
    notTested: result.notTested,
    indicative: result.capping?.indicative ?? false,
    limits: limitReadings(result, rulebook).map(
      ({ limit, title, clause, ceiling, before, after, holds }) => ({
        limit,
        title,
        clause,
        ceiling,
        before,
        after,
        holds,
      }),
    ),
    turnover: figure(result.turnover),
    findings: result.findings.map((finding) => ({ ...finding, message: explainFinding(finding) })),
    regions: result.regions?.map(({ id, name, due, ...figures }) => ({
      id,
      name,
      due,
      ...numbersIn(figures),
    })),
    subIndices:
      rulebook.subIndices &&
      standardCuts(rulebook).map(({ id, cut: part }) => {
        const lines = linesIn(part);
        return {
          id,
          name: cutName(part, rulebook),
          lines: lines.length,
          weight: lines.reduce((total, { weight }) => total + Number(weight), 0),
        };
      }),
    cut: cut?.map(lineJson),
  };
}

function lineJson(line: Constituent): object {
  return {
    id: line.id,
    company: line.company,
    name: line.name,
    currency: line.currency,
    price: Number(line.price),
    shares: Number(line.shares),
    investability: Number(line.investability),
    cappingFactor: Number(line.cappingFactor),
    weight: Number(line.weight),
    segment: line.segment,
  };
}

function figure(value: Decimal | null): number | null {
  return value === null ? null : Number(value);
}

function numbersIn(figures: object): object {
  return Object.fromEntries(
    Object.entries(figures).map(([name, value]: [string, Decimal | object | null]) => [
      name,
      typeof value === "string" ? Number(value) : value && numbersIn(value),
    ]),
  );
}
