import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { changeRows } from "@/lib/queries/revision/changes-view";
import { totalsOf, type Totals } from "@/lib/queries/revision/review-totals";
import { grouped, percent, together } from "@/lib/wording/format";
import { StatusBadge } from "../status-badge";

const NAMED = 5;

export function WhatChanges({ review }: { review: Review }): ReactNode {
  const { result, manifest } = review;
  const decided = totalsOf(result);
  const rows = changeRows(review);
  const notes = [
    manifest.rulesOnly !== manifest.result &&
      `Rules only: ${together(figuresOf(totalsOf(review.rulesOnly)).map((figure) => figure.join(" ")))}.`,
    decided.turnover === null && "A launch has no turnover.",
    result.previousWeightsEstimated && "The turnover is estimated.",
    result.capping?.indicative && "The weights are indicative until the capping prices are loaded.",
  ];
  return (
    <>
      <ul className="flex flex-wrap gap-x-6 gap-y-0.5">
        {figuresOf(decided).map(([figure, noun]) => (
          <li key={noun}>
            <span className="text-xl font-semibold tracking-tight tabular-nums">{figure}</span> {noun}
          </li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-x-6 gap-y-1.5 empty:hidden">
        {(["enters", "leaves"] as const).map((status) => {
          const names = rows.flatMap((row) => (row.status === status ? row.name : []));
          const more = names.length > NAMED ? [`${grouped(names.length - NAMED)} more`] : [];
          return (
            names.length > 0 && (
              <p key={status}>
                <StatusBadge status={status} /> {together([...names.slice(0, NAMED), ...more])}
              </p>
            )
          );
        })}
      </div>
      <p className="text-[13px] text-muted empty:hidden">{notes.filter(Boolean).join(" ")}</p>
    </>
  );
}

function figuresOf({ additions, deletions, moves, companies, turnover }: Totals): string[][] {
  const count = (value: number, one: string, many = `${one}s`): string[] => [
    grouped(value),
    value === 1 ? one : many,
  ];
  return [
    count(additions, "addition"),
    count(deletions, "deletion"),
    ...(moves > 0 ? [count(moves, "change of size", "changes of size")] : []),
    count(companies, "company after", "companies after"),
    ...(turnover === null ? [] : [[percent(turnover), "one-way turnover"]]),
  ];
}
