import { groupBy } from "../../market/group-by";
import type { Stage } from "../../rulebook/rulebook";
import type { Evidence } from "../evidence";
import type { Verdict } from "../review-result";
import { GroupPlaces } from "./group-places";
import type { Placement } from "./placement";

type Movable = Placement & { rank: number };

const FIXED: readonly Verdict["kind"][] = ["overridden", "joined", "held-above"];

/**
 * Fills the index's places, going down the ranking for each turn and taking a company while the count is not reached
 * and its groups have room. Overridden companies never move, nor do those that an event added after the cut-off.
 *
 * `placements` is in rank order.
 */
export function restoreCount(placements: readonly Placement[], stage: Stage): Placement[] {
  const { count, enterAt, clauses, perGroup } = stage;
  const isMovable = (placed: Placement): placed is Movable =>
    placed.rank !== null && !FIXED.includes(placed.verdict.kind);
  const skipsRanks =
    perGroup !== undefined || placements.some(({ verdict }) => verdict.kind === "held-above");
  // The two orders agree unless ranks are skipped or overrides crowd the index. Ground rules that say who gives way
  // then name the earlier members, and refill with a non-member before one that is past the exit rank.
  const turnOf = ({ rank, isMember, company }: Movable): number =>
    skipsRanks ? (isMember ? Number(rank > enterAt) : 2) : (isMember ? 0 : 2) + Number(company.wasMember);
  const turns = groupBy(placements.filter(isMovable), turnOf);

  const groups = new GroupPlaces(stage);
  const fixed = placements.filter((placed) => placed.isMember && !isMovable(placed));
  for (const { company } of fixed) groups.take(company);
  let size = fixed.length;
  const launch = placements.every(({ company }) => !company.wasMember);
  const moved = new Map<Placement, Placement>();
  const move = (placed: Movable, isMember: boolean, verdict: Verdict, evidence: Evidence): unknown =>
    moved.set(placed, { ...placed, isMember, verdict, evidence: [...placed.evidence, evidence] });

  for (const placed of [0, 1, 2, 3].flatMap((turn) => turns.get(turn) ?? [])) {
    const { rank, company, isMember } = placed;
    const hasRoom = size < count;
    if (!hasRoom && !isMember) break;
    const full = hasRoom && groups.fullFor(company);
    if (full) {
      const clause = clauses.groups ?? clauses.count;
      const [about, places] = [full.column, String(full.places)];
      const tested = {
        outcome: "fail",
        measured: places,
        test: "below",
        threshold: places,
        unit: "count",
      } as const;
      move(
        placed,
        false,
        { kind: "group-full", clause, rank, ...full },
        { rule: "group-count", clause, about, group: full.group, ...tested },
      );
      continue;
    }
    if (hasRoom !== isMember) {
      const clause = clauses.count;
      const kind = isMember ? "displaced" : launch ? "launched" : "filled";
      const tested = {
        measured: String(isMember ? size + 1 : size),
        test: "equals",
        threshold: String(count),
        unit: "count",
      } as const;
      move(
        placed,
        hasRoom,
        { kind, clause, rank, count, ...(skipsRanks && { skipping: true }) },
        { rule: "constant-count", clause, outcome: "applied", ...tested },
      );
    }
    groups.take(company);
    size++;
  }
  return placements.map((placed) => moved.get(placed) ?? placed);
}
