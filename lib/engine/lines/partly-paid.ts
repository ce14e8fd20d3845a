import { exact, toDecimal } from "../../market/exact";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Restate } from "./prepare-lines";

/** A partly paid line is valued as if its fixed calls had been paid. */
export function partlyPaid({ valuation }: Rulebook): Restate {
  const clause = valuation?.partlyPaid;
  return (line) => {
    if (clause === undefined || line.unpaidCalls === undefined || line.price === undefined) return null;
    const price = toDecimal(exact(line.price).add(exact(line.unpaidCalls)));
    const paid = {
      outcome: "applied",
      measured: price,
      test: "present",
      threshold: null,
      unit: "number",
    } as const;
    return { line: { ...line, price }, evidence: [{ rule: "partly-paid", clause, ...paid }] };
  };
}
