import type { Rulebook } from "../../rulebook/rulebook";
import type { Override } from "../review-input";
import { restoreCount } from "./constant-count";
import type { Placement } from "./placement";

/** An override moves no rank, so the order stays. A placement that nothing changes is returned as it is. */
export function applyOverrides(
  byRules: readonly Placement[],
  overrides: readonly Override[],
  rulebook: Rulebook,
): Placement[] {
  const { selection } = rulebook;
  const overrideOf = new Map(overrides.map((override) => [override.company, override]));
  const placements = byRules.map((placement) =>
    applyOverride(placement, overrideOf.get(placement.company.id), rulebook),
  );
  return selection.method === "rank-buffer" ? restoreCount(placements, selection) : placements;
}

/** A company brought in keeps the segment that it had, or else takes the smallest. */
function applyOverride(
  placement: Placement,
  override: Override | undefined,
  { selection }: Rulebook,
): Placement {
  if (!override) return placement;
  const { action, clause } = override;
  const { company } = placement;
  const isMember = action !== "force-out";
  if (isMember && (company.holdable.length === 0 || placement.verdict.kind === "held-above"))
    return placement;
  const smallest =
    selection.method === "size-bands"
      ? selection.bands.at(-1)?.segment
      : selection.method === "size-segments"
        ? "micro"
        : undefined;
  const segment =
    isMember && smallest
      ? (placement.segment ?? company.previousSegment ?? bandPassed(placement) ?? smallest)
      : null;
  const verdict = { kind: "overridden", clause, action } as const;
  const lines =
    placement.lines &&
    new Map(
      [...placement.lines].map(([id, place]) => {
        const held = isMember && company.holdable.some(({ line }) => line.id === id);
        return [
          id,
          {
            ...place,
            held,
            segment: held ? segment : null,
            verdict: held || place.held ? verdict : place.verdict,
          },
        ];
      }),
    );
  return { ...placement, isMember, segment, verdict, lines };
}

function bandPassed({ evidence }: Placement): Placement["segment"] {
  const passed = evidence.findLast(
    ({ rule, outcome }) => (rule === "size-band" || rule === "size-level") && outcome === "pass",
  );
  return (passed?.about as Placement["segment"] | undefined) ?? null;
}
