import type { ReviewResult } from "../../engine/review-result";
import { groupBy } from "../../market/group-by";
import type { Rulebook } from "../../rulebook/rulebook";
import { explainFinding, explainNotTested } from "../../wording/explain-finding";
import { counted } from "../../wording/format";
import { limitReadings, type LimitReading } from "../../wording/limit-readings";
import { shownReadings } from "../revision/capping-view";
import { totalsOf, type Totals } from "../revision/review-totals";

/** As much of a review's result as the builder shows. */
export interface Trial {
  companies: number;
  totals: Totals;
  topTen: number;
  /** The heaviest. */
  members: { company: string; name: string; rank: number | null; weight: number; isNew: boolean }[];
  limits: LimitReading[];
  leftOut: { clause: string; count: number }[];
  /** What would stop a review, and what a manager would have to answer. */
  faults: string[];
  cautions: string[];
}

const [MEMBERS_SHOWN, FINDINGS_SHOWN] = [200, 4];

function some(sentences: readonly string[]): string[] {
  const more = sentences.length - FINDINGS_SHOWN;
  return [...sentences.slice(0, FINDINGS_SHOWN), ...(more > 0 ? [`And ${counted(more, "other")}.`] : [])];
}

export function trialOf(result: ReviewResult, rulebook: Rulebook): Trial {
  const { companies, findings, notTested, turnover } = result;
  const members = companies
    .filter(({ isMember }) => isMember)
    .map(({ company, name, rank, weight, wasMember }) => ({
      company,
      name,
      rank,
      weight: Number(weight),
      isNew: turnover !== null && !wasMember,
    }))
    .sort((a, b) => b.weight - a.weight);
  const outside = groupBy(
    companies.filter(({ isMember }) => !isMember),
    ({ verdict }) => verdict.clause,
  );
  const blocking = findings.filter(({ severity }) => severity === "blocking");
  return {
    companies: companies.length,
    totals: totalsOf(result),
    topTen: members.slice(0, 10).reduce((total, { weight }) => total + weight, 0),
    members: members.slice(0, MEMBERS_SHOWN),
    limits: shownReadings(limitReadings(result, rulebook)),
    leftOut: [...outside]
      .map(([clause, { length: count }]) => ({ clause, count }))
      .sort((a, b) => b.count - a.count),
    faults: some(blocking.map(explainFinding)),
    cautions: some([
      ...notTested.map(explainNotTested),
      ...findings
        .filter(({ severity, kind }) => severity !== "note" || kind === "below-count")
        .map(explainFinding),
    ]),
  };
}
