import type { RankBuffer } from "../../rulebook/rulebook";
import type { Placement } from "./placement";

type Movable = Placement & { rank: number };

/**
 * Brings the index back to its count. Over it, the lowest-ranked earlier members leave; under it, the
 * highest-ranked non-members join. Overridden companies never move, nor do those that an event
 * added after the cut-off. Only where overrides leave nobody else
 * does a new entrant give way, or a member past the exit rank return.
 *
 * `placements` is in rank order.
 */
export function restoreCount(placements: readonly Placement[], { count, clauses }: RankBuffer): Placement[] {
  const size = placements.filter(({ isMember }) => isMember).length;
  const over = size > count;
  const movable = placements.filter(
    (placed): placed is Movable =>
      placed.rank !== null &&
      !["overridden", "joined"].includes(placed.verdict.kind) &&
      placed.isMember === over,
  );
  if (over) movable.reverse();
  const queue = [
    ...movable.filter(({ company }) => company.wasMember === over),
    ...movable.filter(({ company }) => company.wasMember !== over),
  ];
  const launch = placements.every(({ company }) => !company.wasMember);

  const moved = new Map<Placement, Placement>();
  queue.slice(0, Math.abs(size - count)).forEach((placed, step) => {
    const clause = clauses.count;
    moved.set(placed, {
      ...placed,
      isMember: !over,
      verdict: {
        kind: over ? "displaced" : launch ? "launched" : "filled",
        clause,
        rank: placed.rank,
        count,
      },
      evidence: [
        ...placed.evidence,
        {
          rule: "constant-count",
          clause,
          outcome: "applied",
          measured: String(over ? size - step : size + step),
          test: "equals",
          threshold: String(count),
          unit: "count",
        },
      ],
    });
  });
  return placements.map((placed) => moved.get(placed) ?? placed);
}
