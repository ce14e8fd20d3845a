import type { RankBuffer } from "../../rulebook/rulebook";
import { passIf } from "../evidence";
import type { Placement, Ranked } from "./placement";

/** A non-member comes in at or above the entry rank; a member goes out at or below the exit rank. */
export function placeByRank({ company, rank, evidence }: Ranked, rule: RankBuffer): Placement {
  const { enterAt, exitAt, clauses } = rule;
  const isMember = company.wasMember ? rank < exitAt : rank <= enterAt;
  const tested = { outcome: passIf(isMember), measured: String(rank), unit: "rank" } as const;
  const placed = { company, rank, isMember, segment: null };
  if (company.wasMember) {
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
