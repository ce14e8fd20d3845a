import { exact, toDecimal, type Decimal } from "../../market/exact";
import type { Line } from "../../market/line";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Evidence } from "../evidence";
import type { Restate } from "./prepared-line";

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

/** The calls that a line's price has been raised by, if it has. */
export function callsOn({ unpaidCalls }: Line, evidence: readonly Evidence[]): Decimal | undefined {
  return unpaidCalls && unpaidCalls !== "0" && evidence.some(({ rule }) => rule === "partly-paid")
    ? unpaidCalls
    : undefined;
}
