import type { ReactNode } from "react";
import type { KnockOn, Shift } from "@/lib/governance/reviews/knock-on";
import { counted, percent, points, weight } from "@/lib/wording/format";
import { Cited } from "../../rulebook/clause-chip";
import { Badge } from "../../ui/badge";
import { cn } from "../../ui/cn";
import { Table, Td, Th } from "../../ui/table";

const MOVES_SHOWN = 30;

interface KnockOnViewProps {
  title: string;
  effect: KnockOn;
  /** The names of the two results. */
  ends: readonly [string, string];
  /** The one that was decided on, whose own move needs no explaining. */
  company?: string;
}

export function KnockOnView({
  title,
  effect: { moves, weights, unshown, turnover, count },
  ends,
  company,
}: KnockOnViewProps): ReactNode {
  const change = ({ from, to }: Shift): number => Number(to) - Number(from);
  const moved = weights.some(({ from, to }) => from !== to);
  return (
    <section aria-label={title} className="min-w-0 space-y-3">
      <h3 className="text-[13px] font-medium">{title}</h3>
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
          <li className="text-muted">
            No {company && "other "}company enters or leaves{!moved && ", and no weight changes"}.
          </li>
        )}
      </ul>
      {moved && (
        <>
          <p className="text-[13px] text-muted">
            {counted(count, "company", "companies")} afterwards.
            {turnover.from !== null &&
              turnover.to !== null &&
              ` One-way turnover goes from ${percent(turnover.from)} to ${percent(turnover.to)}.`}
            {unshown > 0 && ` The ${weights.length} largest moves in weight are shown.`}
          </p>
          <Table
            label="New weights"
            className="text-[13px]"
            frame={{ className: "max-h-60 rounded-lg border" }}
          >
            <thead>
              <tr>
                <Th>Company</Th>
                {[...ends, "Change"].map((heading) => (
                  <Th key={heading} numeric>
                    {heading}
                  </Th>
                ))}
              </tr>
            </thead>
            <tbody>
              {weights.map((shift) => (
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
        </>
      )}
    </section>
  );
}
