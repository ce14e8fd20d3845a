import type { RankBuffer, Stage } from "../../rulebook/rulebook";
import { passIf, type Evidence } from "../evidence";
import type { Company } from "../group-companies";
import type { ReviewContext } from "../review-context";
import type { ReviewInput } from "../review-input";
import { restoreCount } from "./constant-count";
import type { Placement, Ranked } from "./placement";
import { rankForStage } from "./rank-companies";

/**
 * Ranks companies through every stage. Those that an earlier one leaves out come last, with no rank. The last stage's
 * count is not restored here, because overrides come first.
 */
export function placeByStages(
  companies: readonly Company[],
  rule: RankBuffer,
  { rulebook, input }: Pick<ReviewContext, "rulebook"> & { input: Pick<ReviewInput, "above"> },
): Placement[] {
  const { below } = rulebook;
  const holders = new Map(below && input.above?.held.map(({ id, index }) => [id, index]));
  const left = new Set(below && input.above?.left);
  const holderOf = ({ lines }: Company): string | undefined =>
    lines.map(({ line }) => holders.get(line.id)).find(Boolean);
  const hasLeft = ({ lines, wasMember }: Company): boolean =>
    !wasMember && lines.some(({ line }) => left.has(line.id));

  // The members of the rungs above have their ranks in the ladder, whatever this rung's screens make of them.
  let field = companies.filter(
    (company) => company.eligible || (holders.size > 0 && company.inUniverse && holderOf(company)),
  );
  const earlier = new Map<Company, Evidence[]>();
  const withEarlier = (ranked: Ranked): Ranked =>
    earlier.size > 0
      ? { ...ranked, evidence: [...(earlier.get(ranked.company) ?? []), ...ranked.evidence] }
      : ranked;
  const cut: Placement[] = [];
  for (const [order, stage] of (rule.earlier ?? []).entries()) {
    const ranked = rankForStage(field, stage, rulebook);
    const placed = restoreCount(
      ranked.map((one) =>
        placeByRank(
          one,
          stage,
          one.company.wasMember || hasLeft(one.company) || holderOf(one.company) !== undefined,
        ),
      ),
      stage,
    );
    field = [];
    for (const { company, rank, rankedOn, isMember, verdict: cause, evidence: own } of placed) {
      const staged = own.map((tested) => ({ ...tested, about: tested.about ?? `stage ${order + 1}` }));
      const evidence = [...(earlier.get(company) ?? []), ...staged];
      earlier.set(company, evidence);
      const verdict = {
        kind: "cut",
        clause: cause.clause,
        stage: order + 1,
        rank: rank ?? 0,
        rankedOn,
        cause,
      } as const;
      if (isMember) field.push(company);
      else cut.push({ company, rank: null, isMember, segment: null, verdict, evidence });
    }
  }

  const last = rankForStage(field, rule, rulebook).map((ranked): Placement => {
    const dropsDown = left.size > 0 && hasLeft(ranked.company);
    const placed = placeByRank(withEarlier(ranked), rule, ranked.company.wasMember || dropsDown);
    return dropsDown
      ? {
          ...placed,
          verdict: {
            kind: "dropped-down",
            clause: below?.clause ?? "",
            rank: ranked.rank,
            exitAt: rule.exitAt,
          },
        }
      : placed;
  });
  if (!below) return [...last, ...cut];
  return [...last, ...cut].map((placed) => {
    const index = holderOf(placed.company);
    if (index === undefined) return placed;
    const { clause } = below;
    const evidence: Evidence = {
      rule: "rung-above",
      clause,
      outcome: "fail",
      measured: index,
      test: "present",
      threshold: null,
      unit: "text",
    };
    return {
      ...placed,
      isMember: false,
      verdict: { kind: "held-above", clause, index },
      evidence: [evidence],
    };
  });
}

/** A non-member comes in at or above the entry rank; a member goes out at or below the exit rank. */
function placeByRank(ranked: Ranked, { enterAt, exitAt, clauses }: Stage, asMember: boolean): Placement {
  const { rank, evidence } = ranked;
  const isMember = asMember ? rank < exitAt : rank <= enterAt;
  const tested = { outcome: passIf(isMember), measured: String(rank), unit: "rank" } as const;
  const placed = { ...ranked, isMember, segment: null };
  if (asMember) {
    const clause = clauses.exit;
    return {
      ...placed,
      verdict: { kind: isMember ? "stayed" : "exited", clause, rank, exitAt },
      evidence: [
        ...evidence,
        { rule: "exit-rank", clause, ...tested, test: "below", threshold: String(exitAt) },
      ],
    };
  }
  const clause = clauses.enter;
  return {
    ...placed,
    verdict: { kind: isMember ? "entered" : "stayed-out", clause, rank, enterAt },
    evidence: [
      ...evidence,
      { rule: "entry-rank", clause, ...tested, test: "at-most", threshold: String(enterAt) },
    ],
  };
}
