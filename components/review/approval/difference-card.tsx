import type { ReactNode } from "react";
import type { Difference } from "@/lib/governance/reviews/compare-revisions";
import { Card } from "../../ui/card";
import { KnockOnView } from "../decisions/knock-on-view";

export function DifferenceCard({
  since,
  current,
}: {
  since: Difference & { number: number; voted: boolean };
  current: number;
}): ReactNode {
  return (
    <Card
      title={`What has changed since revision ${since.number}`}
      description={`That is the last one that you ${since.voted ? "voted on" : "saw"}.`}
      className="border-accent"
    >
      <div className="grid gap-6 px-4 py-3 md:grid-cols-[2fr_3fr]">
        <section className="min-w-0 space-y-3 wrap-anywhere">
          <h3 className="text-[13px] font-medium">Causes</h3>
          {since.causes.length === 0 && (
            <p className="text-muted">The data, the rules and the decisions are the same.</p>
          )}
          <ul className="list-disc space-y-1 pl-4">
            {since.causes.map((cause, position) => (
              <li key={position}>{cause}</li>
            ))}
          </ul>
        </section>
        <KnockOnView
          title="Members and weights"
          effect={since}
          ends={[`Revision ${since.number}`, `Revision ${current}`]}
        />
      </div>
    </Card>
  );
}
