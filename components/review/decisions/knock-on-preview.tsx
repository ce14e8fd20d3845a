"use client";

import { useEffect, type ReactNode } from "react";
import type { KnockOn } from "@/lib/governance/reviews/knock-on";
import { counted, percent, points, weight } from "@/lib/wording/format";
import { FailureNotice } from "../../commands/failure-notice";
import { useServerValue } from "../../commands/use-server-value";
import { Cited } from "../../rulebook/clause-chip";
import { Badge } from "../../ui/badge";
import { cn } from "../../ui/cn";
import { Skeleton } from "../../ui/skeleton";
import { Table, Td, Th } from "../../ui/table";
import { useReview } from "../review-context";

const MOVES_SHOWN = 30;

/** Runs the engine on what is about to be confirmed. `onReady` says whether there is a result to confirm. */
export function KnockOnPreview({
  proposal,
  onReady,
}: {
  proposal: Record<string, string>;
  onReady: (ready: boolean) => void;
}): ReactNode {
  const { reviewId, revisionHash } = useReview().on;
  const answer = useServerValue<KnockOn>(
    `/api/reviews/${reviewId}/preview?${new URLSearchParams({ ...proposal, revision: revisionHash })}`,
  );
  const ready = Boolean(answer?.value);
  useEffect(() => {
    onReady(ready);
    return () => onReady(false);
  }, [ready, onReady]);

  if (!answer) return <Skeleton label="Running the review again" rows={7} />;
  if (answer.failure) return <FailureNotice failure={answer.failure} />;
  const { moves, weights: shown, unshown, turnover, count } = answer.value;
  const { company } = proposal;
  const change = ({ from, to }: KnockOn["weights"][number]): number => Number(to) - Number(from);

  return (
    <section aria-label="Knock-on effect" className="min-w-0 space-y-3">
      <h3 className="text-[13px] font-medium">Knock-on effect</h3>
      <ul className="space-y-2">
        {moves.slice(0, MOVES_SHOWN).map((move) => (
          <li key={move.company}>
            <Badge tone={move.to === null ? "bad" : "good"}>
              {move.to === null ? "Out" : move.from === null ? "In" : "Moves"}
            </Badge>{" "}
            <span className="font-medium">{move.name}</span>
            {move.company !== company && (
              <p className="mt-0.5 text-[13px] text-muted">
                <Cited>{move.why}</Cited>
              </p>
            )}
          </li>
        ))}
        {moves.length > MOVES_SHOWN && (
          <li className="text-muted">
            And {counted(moves.length - MOVES_SHOWN, "more company", "more companies")}.
          </li>
        )}
        {moves.every((move) => move.company === company) && (
          <li className="text-muted">No {company && "other "}company enters or leaves.</li>
        )}
      </ul>
      <p className="text-[13px] text-muted">
        {counted(count, "company", "companies")} afterwards.
        {turnover.from !== null &&
          turnover.to !== null &&
          ` One-way turnover goes from ${percent(turnover.from)} to ${percent(turnover.to)}.`}
        {unshown > 0 && ` The ${shown.length} largest moves in weight are shown.`}
      </p>
      <Table label="New weights" className="text-[13px]" frame={{ className: "max-h-60 rounded-lg border" }}>
        <thead>
          <tr>
            <Th>Company</Th>
            <Th numeric>Now</Th>
            <Th numeric>Then</Th>
            <Th numeric>Change</Th>
          </tr>
        </thead>
        <tbody>
          {shown.map((shift) => (
            <tr
              key={shift.company}
              className={cn((shift.from === null || shift.to === null) && "font-semibold")}
            >
              <Td className="py-1.5">{shift.name}</Td>
              {[shift.from, shift.to].map((figure, position) => (
                <Td key={position} numeric className="py-1.5">
                  {figure === null ? "–" : weight(figure)}
                </Td>
              ))}
              <Td numeric className="py-1.5">
                {points(change(shift))}
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </section>
  );
}
