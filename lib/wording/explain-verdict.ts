import type { OverrideAction } from "../engine/review-input";
import type { CompanyOutcome, RankedOn, Verdict } from "../engine/review-result";
import { countryName } from "../market/country";
import { explainFailure } from "./explain-failure";
import { counted, grouped, lowerFirst, ordinal, percent, percentAgainst, threshold, usd } from "./format";
import { columnTitle, groupName } from "./input-names";

export const OVERRIDE_LABELS: Readonly<Record<OverrideAction, { verb: string; done: string }>> = {
  "force-in": { verb: "Force in", done: "Forced in" },
  keep: { verb: "Keep", done: "Kept" },
  "force-out": { verb: "Force out", done: "Forced out" },
};

/** One plain sentence with the numbers and the clause that settled a company's outcome. */
export function explainVerdict(
  company: Pick<CompanyOutcome, "verdict" | "rank" | "wasMember" | "rankedOn">,
): string {
  return `${reason(company.verdict, company)}, rule ${company.verdict.clause}`;
}

function reason(
  verdict: Verdict,
  { rank, wasMember, rankedOn }: Pick<CompanyOutcome, "rank" | "wasMember" | "rankedOn">,
): string {
  const measure = rankedOn ? ` by ${columnTitle(rankedOn.column)}, at ${rankedFigure(rankedOn)}` : "";
  const ranked = rank === null ? "Not ranked" : `Ranked ${ordinal(rank)}${measure}`;
  switch (verdict.kind) {
    case "group-full":
      return `${ranked}; ${groupName(verdict.column, verdict.group)} already has the ${counted(verdict.places, "company", "companies")} that one ${columnTitle(verdict.column)} may have`;
    case "dropped-down":
      return `${ranked}; it has just left the rung above, so counts as a member, and exit is at ${ordinal(verdict.exitAt)} or below`;
    case "held-above":
      return `${ranked}; it is held by ${verdict.index}, which is higher on the ladder`;
    case "cut":
      return `Left out at stage ${verdict.stage}. ${reason(verdict.cause, { rank: verdict.rank, wasMember, rankedOn: verdict.rankedOn })}`;
    case "entered":
    case "stayed-out":
      return `${ranked}; entry is at ${ordinal(verdict.enterAt)} or above`;
    case "stayed":
    case "exited":
      return `${ranked}; exit is at ${ordinal(verdict.exitAt)} or below`;
    case "launched":
      if (verdict.skipping)
        return `${ranked}; a new index takes the best ${verdict.count} that are open to it`;
      return `${ranked}; a new index takes the top ${verdict.count}`;
    case "filled":
      if (verdict.skipping)
        return `${ranked}, the best of those still open to it; ${wasMember ? "stays" : "joins"} to keep the index at ${verdict.count}`;
      return wasMember
        ? `${ranked}; stays because no other company is left to make up ${verdict.count}`
        : `${ranked}, the best of those left outside; joins to keep the index at ${verdict.count}`;
    case "displaced":
      if (verdict.skipping) return `${ranked}; all ${verdict.count} places are taken before its turn`;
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

export function rankedFigure({ value, unit }: Pick<RankedOn, "value" | "unit">): string {
  if (value === null) return "no figure";
  return unit === "usd" ? usd(value) : unit === "fraction" ? percent(value) : grouped(value);
}
