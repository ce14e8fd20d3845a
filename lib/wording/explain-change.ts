import type { Evidence, RuleName } from "../engine/evidence";
import { lineClause, type Change, type ChangeKind } from "../engine/list-changes";
import type { CompanyOutcome, LineOutcome, ReviewResult } from "../engine/review-result";
import type { Rulebook } from "../rulebook/rulebook";
import { explainFailure } from "./explain-failure";
import { describeBase } from "./explain-limits";
import { explainVerdict } from "./explain-verdict";
import { day, percentAgainst, threshold, together, weight } from "./format";
import { groupName } from "./input-names";
import { LIMIT_NAMES } from "./rule-titles";

export const CHANGE_LABELS: Readonly<Record<ChangeKind, string>> = {
  addition: "Addition",
  deletion: "Deletion",
  lines: "Change of lines",
  segment: "Change of size band",
};

export function explainChange({ kind, company, lines }: Change, rulebook: Rulebook): string {
  if (kind !== "lines") return explainVerdict(company);
  return lines.map((line) => explainLineChange(line, company, rulebook)).join(". ");
}

/** Why one line joins or leaves, whether or not its company does. */
export function explainLineChange(line: LineOutcome, company: CompanyOutcome, { cites }: Rulebook): string {
  if (line.verdict) return `Line ${line.id}: ${explainVerdict({ ...company, verdict: line.verdict })}`;
  if (
    company.wasMember !== company.isMember ||
    (company.verdict.kind === "sized" && line.evidence.length > 0) ||
    (line.wasMember && line.isMember)
  )
    return explainVerdict(company);
  const rule = `rule ${lineClause(line, company, cites.universe)}`;
  if (line.isMember) return `Line ${line.id} joins as an eligible line of a company that stays, ${rule}`;
  const failure = line.evidence.find(({ outcome }) => outcome === "fail");
  return `Line ${line.id} leaves. ${failure ? explainFailure(failure) : "It is not in the securities file"}, ${rule}`;
}

/** Why a company that stays has the weight it has. */
export function explainWeight(
  company: CompanyOutcome,
  { capping }: ReviewResult,
  { cites, weighting }: Rulebook,
): { clause: string; sentence: string } {
  const [before, after] = [company.previousWeight && weight(company.previousWeight), weight(company.weight)];
  const move =
    before === null ? `Now ${after}` : before === after ? `Stays at ${after}` : `From ${before} to ${after}`;
  const cap = company.evidence.find(({ rule }) => rule === "company-cap");
  const cited = (sentence: string, clause: string): { clause: string; sentence: string } => ({
    clause,
    sentence: `${sentence}, rule ${clause}`,
  });
  if (cap && capping?.method === "too-few")
    return cited(`${move}; there are too few companies for the cap to hold`, cap.clause);
  const held = (wanted: RuleName): Evidence[] =>
    company.evidence.filter(({ rule, outcome }) => rule === wanted && outcome === "applied");
  const [joint] = held("joint-limit");
  if (joint) {
    const cause =
      joint.about === "largest"
        ? "the largest companies are scaled down together, and no other may pass them"
        : `${LIMIT_NAMES.concentration} holds it down`;
    return cited(`${move}; ${cause}`, joint.clause);
  }
  if (cap?.outcome === "applied" && cap.measured && cap.threshold) {
    const cause =
      Number(cap.measured) > Number(cap.threshold)
        ? `it would weigh ${percentAgainst(cap.measured, cap.threshold)} and the cap is`
        : "what others give up lifts it to the cap of";
    return cited(`${move}; ${cause} ${threshold(cap.threshold)}`, cap.clause);
  }
  const full = held("group-cap");
  if (full[0]) {
    const groups = full.map(
      ({ about = "", group = "", threshold: ceiling }) =>
        `${groupName(about, group)} is held to ${threshold(ceiling ?? 0)}`,
    );
    return cited(`${move}; ${together(groups)}`, full[0].clause);
  }
  const lifted = capping?.steps ? ", with its part of what the limits take from others" : "";
  return cited(`${move}, ${describeBase(weighting)}${lifted}`, cites.weights);
}

/** What the weights before and after are worked out on. */
export function explainWeightBasis(
  { capping, dates, previousWeightsEstimated }: ReviewResult,
  /** The days on which prices were loaded, where that was before the days that they stand for. */
  early?: Record<"cutOff" | "capping", string | null>,
): string {
  const isCapped = capping && !capping.indicative && dates.capping;
  const loaded = isCapped ? early?.capping : early?.cutOff;
  const prices = loaded ? `loaded on ${day(loaded)}` : `of ${day(isCapped || dates.cutOff)}`;
  const basis = `Before and after are both at the prices ${prices}, so only the review's own effect shows.`;
  return previousWeightsEstimated
    ? `${basis} The members came without capping factors, so the weights before are estimated by capping them at those prices.`
    : basis;
}
