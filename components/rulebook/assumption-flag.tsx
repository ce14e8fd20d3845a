import type { ReactNode } from "react";
import {
  ASSUMPTIONS,
  readingIn,
  readingsOf,
  type AssumptionKey,
  type Assumptions,
} from "@/lib/rulebook/assumptions";
import { Explainer } from "../ui/explainer";

interface AssumptionFlagProps {
  keys: readonly AssumptionKey[];
  assumptions: Assumptions;
  /** The titles of thresholds that are assumed. */
  values?: readonly string[];
}

export function AssumptionFlag({ keys, assumptions, values = [] }: AssumptionFlagProps): ReactNode {
  const points = [
    ...keys.map((key) => [ASSUMPTIONS[key].title, readingsOf(key)[readingIn(assumptions, key)]]),
    ...(values.length > 0
      ? [["The threshold", "It is ours, because the published rules do not give one."]]
      : []),
  ];
  return (
    points.length > 0 && (
      <Explainer
        chip="Assumption"
        className="border-transparent bg-caution-soft font-medium text-caution hover:border-caution"
        title={points.length > 1 ? "Assumptions" : "An assumption"}
      >
        <dl className="space-y-1.5">
          {points.map(([title, reading]) => (
            <div key={title}>
              <dt className="font-medium">{title}</dt>
              <dd className="text-muted">{reading}</dd>
            </div>
          ))}
        </dl>
        <p className="pt-1 text-xs text-muted">
          The ground rules leave this open. An administrator can change it on the rulebook’s page.
        </p>
      </Explainer>
    )
  );
}
