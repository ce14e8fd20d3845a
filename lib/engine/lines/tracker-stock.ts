import { exact, toDecimal } from "../../market/exact";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Restate } from "./prepared-line";

/** A tracker stock is a company of its own, with shares imputed to the whole business unit. */
export function trackerStock({ valuation }: Rulebook): Restate {
  const clause = valuation?.trackerStocks;
  return (line) => {
    if (clause === undefined || line.trackedInterest === undefined) return null;
    const interest = exact(line.trackedInterest);
    const shares = line.shares && toDecimal(exact(line.shares).div(interest));
    const freeFloat = line.freeFloat && toDecimal(exact(line.freeFloat).mul(interest));
    const imputed = {
      outcome: "applied",
      measured: shares ?? null,
      test: "present",
      threshold: null,
      unit: "number",
    } as const;
    return {
      line: { ...line, company: line.id, shares, freeFloat },
      evidence: [{ rule: "tracker-stock", clause, ...imputed }],
    };
  };
}
