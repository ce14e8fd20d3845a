"use client";

import type { ReactNode } from "react";
import { useReview } from "../review-context";
import { PreviewedDecision } from "./previewed-decision";

export function ZeroListing({ line, name }: { line: string; name: string }): ReactNode {
  const { on } = useReview();
  const ruling = { power: "zero-listing", line } as const;
  return (
    <PreviewedDecision
      trigger={{ children: "Set its cap to zero…" }}
      title={`Set the market cap of ${name} to zero`}
      description="For a secondary listing that keeps failing the screens, and is large enough to distort its country's ranking."
      confirm="Set it to zero"
      proposal={{ ruling: JSON.stringify(ruling) }}
      onConfirm={(send, reason, done) =>
        send("make-ruling", { ...on, ruling, reason }, { onDone: () => done("Market cap set to zero") })
      }
    />
  );
}
