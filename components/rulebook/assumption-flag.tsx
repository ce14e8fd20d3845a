import type { ReactNode } from "react";
import { ASSUMPTIONS, readingsOf, type AssumptionKey } from "@/lib/rulebook/assumptions";
import { Explainer } from "../ui/explainer";

export function AssumptionFlag({
  assumption,
  reading,
}: {
  assumption: AssumptionKey;
  reading: string;
}): ReactNode {
  return (
    <Explainer
      chip="Assumption"
      className="border-transparent bg-caution-soft font-medium text-caution hover:border-caution"
      title={ASSUMPTIONS[assumption].title}
    >
      <p>{readingsOf(assumption)[reading]}</p>
      <p className="text-xs text-muted">
        The ground rules leave this open. An administrator can change the reading on the rulebook’s page.
      </p>
    </Explainer>
  );
}
