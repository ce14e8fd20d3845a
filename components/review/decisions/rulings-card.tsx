"use client";

import type { ReactNode } from "react";
import type { RulingDecision } from "@/lib/governance/reviews/manifest";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";
import { useReview } from "../review-context";
import { Signature } from "../../ui/signature";
import { PreviewedDecision } from "./previewed-decision";

export function RulingsCard({
  rulings,
}: {
  rulings: readonly (RulingDecision & { reach: string | null })[];
}): ReactNode {
  const { on } = useReview();
  return (
    rulings.length > 0 && (
      <Card title="Discretion and corrections" description="The rules have run on the data as these left it.">
        <ul className="divide-y">
          {rulings.map((ruling) => (
            <li key={ruling.id} className="flex flex-wrap items-start justify-between gap-3 px-4 py-2.5">
              <div className="min-w-0 flex-1 basis-64">
                <p className="font-medium">
                  {ruling.title} <ClauseChip clause={ruling.clause} />
                </p>
                {ruling.reach && <p className="text-[13px] text-muted">{ruling.reach}</p>}
                <Signature {...ruling} text={ruling.reason} />
              </div>
              <PreviewedDecision
                trigger={{ children: "Withdraw…" }}
                title="Withdraw this ruling"
                description={ruling.title}
                confirm="Withdraw"
                proposal={{ withdraw: ruling.id }}
                onConfirm={(send, { reason }, done) =>
                  send(
                    "withdraw-decision",
                    { ...on, decisionId: ruling.id, reason },
                    { onDone: () => done("Ruling withdrawn") },
                  )
                }
              />
            </li>
          ))}
        </ul>
      </Card>
    )
  );
}
