import { exact, ONE, toDecimal, type Exact } from "../../market/exact";
import type { Line } from "../../market/line";
import type { Evidence } from "../evidence";
import { lacking, type ScreenContext } from "../screens/screen";

/** The part of a line's shares that the index holds. Without a free float column, all shares count as free. */
export function investabilityOf(
  line: Line,
  clause: string,
  context: ScreenContext,
): { investability: Exact | null; evidence: Evidence } {
  const base = { rule: "investability", clause, test: "present", threshold: null, unit: "fraction" } as const;
  const missing = line.freeFloat === undefined ? lacking("free_float", context) : null;
  if (missing?.outcome === "unknown") return { investability: null, evidence: { ...base, ...missing } };

  const float = line.freeFloat === undefined ? ONE : exact(line.freeFloat);
  const limit = exact(line.foreignLimit ?? 1);
  const investability = limit.lt(float) && context.assumptions.investability !== "free-float" ? limit : float;
  return {
    investability,
    evidence: {
      ...base,
      outcome: "applied",
      ...missing,
      measured: toDecimal(investability),
      ...(limit.lt(float) && { assumption: "investability" }),
    },
  };
}
