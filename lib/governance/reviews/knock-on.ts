import type { CompanyOutcome, ReviewResult } from "../../engine/review-result";
import type { Decimal } from "../../market/exact";
import { explainVerdict } from "../../wording/explain-verdict";
import { percent } from "../../wording/format";

export interface Shift {
  company: string;
  name: string;
  rank: number | null;
  /** Null where the company is out of the index. */
  from: Decimal | null;
  to: Decimal | null;
  why: string;
}

export interface KnockOn {
  /** Companies whose membership differs. */
  moves: Shift[];
  /** Every company in either result. */
  weights: Shift[];
  turnover: { from: Decimal | null; to: Decimal | null };
  count: number;
}

/** How two results of the same review differ. */
export function knockOn(from: ReviewResult, to: ReviewResult): KnockOn {
  const earlier = new Map(from.companies.map((company) => [company.company, company]));
  const weights = to.companies
    .map((company): Shift => {
      const before = earlier.get(company.company);
      return {
        company: company.company,
        name: company.name,
        rank: company.rank,
        from: before?.isMember ? before.weight : null,
        to: company.isMember ? company.weight : null,
        why: company.isMember || before?.isMember ? explainVerdict(company) : "",
      };
    })
    .filter((shift) => shift.from !== null || shift.to !== null);
  return {
    moves: weights.filter((shift) => shift.from === null || shift.to === null),
    weights,
    turnover: { from: from.turnover, to: to.turnover },
    count: weights.filter((shift) => shift.to !== null).length,
  };
}

/** For the log's before and after: where one company stands, and who moved with it. */
export function describeMove(
  company: string,
  from: ReviewResult,
  to: ReviewResult,
): { before: string; after: string; details: object } {
  const place = (result: ReviewResult): string => {
    const outcome: CompanyOutcome | undefined = result.companies.find(
      (candidate) => candidate.company === company,
    );
    return outcome?.isMember ? `In the index at ${percent(outcome.weight)}` : "Out of the index";
  };
  const { moves } = knockOn(from, to);
  const others = moves
    .filter((move) => move.company !== company)
    .map((move) => `${move.name} is ${move.to === null ? "out" : "in"}`);
  return {
    before: place(from),
    after: others.length > 0 ? `${place(to)}; as a result ${others.join(", ")}` : place(to),
    details: {
      moves: moves.map(({ company: id, from: was, to: now }) => ({ company: id, from: was, to: now })),
    },
  };
}
