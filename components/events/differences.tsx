import type { ReactNode } from "react";
import type { Treatment } from "@/lib/events/treatment";
import { explainChange } from "@/lib/wording/explain-event";
import { day, lowerFirst } from "@/lib/wording/format";

function changesIn(indices: readonly Treatment[], named: boolean): string[] {
  return indices.flatMap(({ name, changes }) =>
    changes.map(
      (change) =>
        `${named ? `${name}, ` : ""}${day(change.effective)}: ${change.name} ${lowerFirst(explainChange(change))}`,
    ),
  );
}

/** The changes that are only in what was released, beside those that are only in what the rules now give. */
export function Differences({
  released,
  proposed,
}: Record<"released" | "proposed", readonly Treatment[]>): ReactNode {
  const named = new Set([...released, ...proposed].map(({ index }) => index)).size > 1;
  const [was, now] = [changesIn(released, named), changesIn(proposed, named)];
  const sides = [
    ["Only in the release", was.filter((change) => !now.includes(change))],
    ["Only in what is proposed now", now.filter((change) => !was.includes(change))],
  ] as const;
  if (sides.every(([, changes]) => changes.length === 0)) return null;
  return (
    <dl className="grid grid-cols-[repeat(auto-fit,minmax(16rem,1fr))] gap-x-6 gap-y-3 px-4 py-3 text-[13px]">
      {sides.map(([title, changes]) => (
        <div key={title} className="min-w-0 space-y-1 wrap-anywhere">
          <dt className="font-medium text-muted">{title}</dt>
          {changes.length === 0 && <dd>Nothing</dd>}
          {changes.map((change) => (
            <dd key={change}>{change}</dd>
          ))}
        </div>
      ))}
    </dl>
  );
}
