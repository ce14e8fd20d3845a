import type { OverrideAction } from "../engine/review-input";
import type { CompanyOutcome, Verdict } from "../engine/review-result";
import { explainFailure } from "./explain-evidence";
import { ordinal, percentAgainst, threshold } from "./format";

export const OVERRIDE_LABELS: Readonly<Record<OverrideAction, { verb: string; done: string }>> = {
  "force-in": { verb: "Force in", done: "Forced in" },
  keep: { verb: "Keep", done: "Kept" },
  "force-out": { verb: "Force out", done: "Forced out" },
};

/** One plain sentence with the numbers and the clause that settled a company's outcome. */
export function explainVerdict(company: Pick<CompanyOutcome, "verdict" | "rank" | "wasMember">): string {
  return `${reason(company.verdict, company)}, rule ${company.verdict.clause}`;
}

function reason(verdict: Verdict, { rank, wasMember }: Pick<CompanyOutcome, "rank" | "wasMember">): string {
  const ranked = rank === null ? "Not ranked" : `Ranked ${ordinal(rank)}`;
  switch (verdict.kind) {
    case "entered":
    case "stayed-out":
      return `${ranked}; entry is at ${ordinal(verdict.enterAt)} or above`;
    case "stayed":
    case "exited":
      return `${ranked}; exit is at ${ordinal(verdict.exitAt)} or below`;
    case "launched":
      return `${ranked}; a new index takes the top ${verdict.count}`;
    case "filled":
      return wasMember
        ? `${ranked}; stays because no other company is left to make up ${verdict.count}`
        : `${ranked}, the best of those left outside; joins to keep the index at ${verdict.count}`;
    case "displaced":
      return wasMember
        ? `${ranked}, the lowest of the remaining members; leaves to keep the index at ${verdict.count}`
        : `${ranked}; stays out because overrides leave no room among the ${verdict.count}`;
    case "banded": {
      const position = `${ranked}, at ${percentAgainst(verdict.position, verdict.limit)} of cumulative cap`;
      if (!verdict.segment) return `${position}; the last band ends at ${threshold(verdict.limit)}`;
      return rank === 1
        ? `${position}; the largest company is always ${verdict.segment}`
        : `${position}; ${verdict.segment} reaches to ${threshold(verdict.limit)}`;
    }
    case "eligible":
      return `${ranked}; every eligible company is in the index`;
    case "ineligible":
      return explainFailure(verdict.evidence);
    case "absent":
      return "Not in the securities file, so it has left the universe";
    case "overridden":
      return `${ranked}; ${OVERRIDE_LABELS[verdict.action].done.toLowerCase()} by an override`;
  }
}
