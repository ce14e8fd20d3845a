import type { ReactNode } from "react";
import { groupBy } from "@/lib/market/group-by";
import type { SubIndexRow } from "@/lib/queries/revision/sub-index-view";
import { grouped, percent } from "@/lib/wording/format";
import { Card } from "../../ui/card";
import { cn } from "../../ui/cn";
import { Link } from "../../ui/link";

const HEADINGS: Readonly<Record<SubIndexRow["dimension"], string>> = {
  named: "Indices",
  region: "Regions",
  status: "Market status",
  country: "Countries",
  industry: "Industries",
  supersector: "Supersectors",
  sector: "Sectors",
};

/** The sub-indices that the rulebook publishes, each with its lines and its part of the whole index. */
export function SubIndexList({
  reviewId,
  rows,
  current,
}: {
  reviewId: string;
  rows: readonly SubIndexRow[];
  current: string;
}): ReactNode {
  const queryOf = ({ terms }: SubIndexRow): string => new URLSearchParams(terms).toString();
  return (
    <Card title="Published sub-indices" description="Lines, and part of the whole index.">
      <div className="max-h-72 divide-y overflow-y-auto">
        {[...groupBy(rows, ({ dimension }) => dimension)].map(([dimension, own], position) => (
          <details key={dimension} open={position === 0 || own.some((row) => queryOf(row) === current)}>
            <summary className="px-4 py-2 font-medium">
              {HEADINGS[dimension]} <span className="font-normal text-muted">{own.length}</span>
            </summary>
            <ul className="pb-2 text-[13px]">
              {own.map((row) => (
                <li key={row.id}>
                  <Link
                    href={`/reviews/${reviewId}/sub-indices?${queryOf(row)}`}
                    aria-current={queryOf(row) === current ? "true" : undefined}
                    className={cn(
                      "flex gap-2 px-4 py-1 -outline-offset-2 hover:bg-canvas aria-[current]:bg-accent-soft",
                      row.lines === 0 && "text-muted",
                    )}
                  >
                    <span className="min-w-0 flex-1">{row.name}</span>
                    <span className="text-muted tabular-nums">{grouped(row.lines)}</span>
                    <span className="w-12 text-right tabular-nums">
                      {row.lines > 0 ? percent(row.weight, 1) : "–"}
                    </span>
                  </Link>
                </li>
              ))}
            </ul>
          </details>
        ))}
        {rows.length === 0 && (
          <p className="px-4 py-3 text-muted">The rulebook names none, but you can build any.</p>
        )}
      </div>
    </Card>
  );
}
