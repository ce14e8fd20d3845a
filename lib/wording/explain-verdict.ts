import type { OverrideAction } from "../engine/review-input";
import type { CompanyOutcome, Verdict } from "../engine/review-result";
import { countryName } from "../market/country";
import { explainFailure } from "./explain-failure";
import { lowerFirst, ordinal, percentAgainst, threshold, usd } from "./format";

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
    case "covered": {
      const line = {
        enter: "entry is within",
        stay: "a member stays within",
        launch: "a new index takes the top",
      }[verdict.line];
      const position = `${ranked} in ${verdict.region}, at ${percentAgainst(verdict.position, verdict.limit)} of its cap`;
      return rank === 1
        ? `${position}; the largest company is always in`
        : `${position}; ${line} ${threshold(verdict.limit)}`;
    }
    case "sized":
      return `${ranked}, at ${percentAgainst(verdict.position, verdict.limit)} of the index universe; ${sizeReason(verdict, rank)}`;
    case "frozen":
      return `On the HFCAA list with no local listing, so it stays ${verdict.segment} for now`;
    case "held-back":
      return "Came under surveillance after the announcement, so it stays as it was";
    case "joined":
      return "Joined after the cut-off, so it stays as it is until the next review";
    case "not-due":
      return `${verdict.region} has no full review this month, so it stays as it is`;
    case "admitted":
      return `${ranked}; joins with ${countryName(verdict.country)}, which at ${percentAgainst(verdict.weight, verdict.threshold)} is above ${threshold(verdict.threshold)}`;
    case "nominated":
      if (verdict.chosen === null) return `${verdict.exchange} sent no list, so it stays as it is`;
      return `${verdict.chosen ? "On" : "Not on"} the list from ${verdict.exchange}`;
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

function sizeReason(
  { segment, from, limit, missed, investableCap }: Verdict & { kind: "sized" },
  rank: number | null,
): string {
  const obstacle = missed && lowerFirst(explainFailure(missed));
  if (!segment) return obstacle ?? "no segment is open to it";
  const move =
    from && from !== segment ? `moves from ${from} to ${segment}` : `${from ? "stays" : "enters"} ${segment}`;
  if (obstacle) return `${move}, because ${obstacle}`;
  if (segment === "micro") return `${move}, with an investable cap of ${usd(investableCap)}`;
  return rank === 1 ? `${move} as the largest company` : `${move}, which reaches to ${threshold(limit)}`;
}
