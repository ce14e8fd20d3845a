import type { ReviewResult } from "../engine/review-result";
import type { Decimal } from "../market/exact";
import { explainFinding } from "../wording/explain-finding";
import { explainVerdict } from "../wording/explain-verdict";

/** The published form of `review --json`. Scripts rely on these names: add to them, never change them. */
export function reviewJson(result: ReviewResult): object {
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
    })),
    lines: result.lines.map((line) => ({
      id: line.id,
      company: line.company,
      name: line.name,
      currency: line.currency,
      price: Number(line.price),
      shares: Number(line.shares),
      investability: Number(line.investability),
      cappingFactor: Number(line.cappingFactor),
      weight: Number(line.weight),
    })),
    countries: [],
    reserve: [],
    notTested: result.notTested,
    indicative: result.capping?.indicative ?? false,
    turnover: figure(result.turnover),
    findings: result.findings.map((finding) => ({ ...finding, message: explainFinding(finding) })),
  };
}

function figure(value: Decimal | null): number | null {
  return value === null ? null : Number(value);
}
