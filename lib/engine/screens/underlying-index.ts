import type { RuleOf } from "../../rulebook/screen-rules";
import type { PreparedLine } from "../lines/prepared-line";
import { judged, untested, type Screen, type ScreenContext } from "./screen";

export function underlyingIndex(
  rule: RuleOf<"underlying-index">,
  { source, hasColumn, rulebook }: ScreenContext,
): Screen {
  const test = { test: "one-of", threshold: rule.index, unit: "text" } as const;
  const indicesOf = ({ line }: PreparedLine): string[] =>
    (source ? source.get(line.id) : line)?.underlying ?? [];
  const receiptsStandIn = rulebook.screens.some(({ screen }) => screen === "depositary-receipt");
  return (line, prepared) => {
    if (
      prepared.restated.some(({ rule: restated, outcome }) => restated === "exception" && outcome === "pass")
    )
      return null;
    if (!source && !hasColumn("underlying")) return { ...test, ...untested("underlying") };
    // A receipt can stand in for shares that the underlying index holds.
    const lines = receiptsStandIn && line.securityType === "dr" ? prepared.siblings : [prepared];
    const indices = [...new Set(lines.flatMap(indicesOf))];
    return judged(test, indices.includes(rule.index), indices.join(";") || null);
  };
}
