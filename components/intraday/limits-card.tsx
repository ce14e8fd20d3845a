import type { ReactNode } from "react";
import type { RealTime } from "@/lib/rulebook/intraday-rules";
import { counted, threshold } from "@/lib/wording/format";
import { describeHours } from "@/lib/wording/intraday";
import { AssumptionFlag } from "../rulebook/assumption-flag";
import { ClauseChip } from "../rulebook/clause-chip";
import { Card } from "../ui/card";
import { Link } from "../ui/link";

export function LimitsCard({ indexId, rules }: { indexId: string; rules: RealTime }): ReactNode {
  const { assumed = [], clauses, limits } = rules;
  const source = (setting: (typeof assumed)[number]): ReactNode =>
    assumed.includes(setting) ? (
      <AssumptionFlag keys={[]} assumptions={{}} values={[setting]} />
    ) : (
      <ClauseChip clause={clauses.status} />
    );
  const zone = assumed.includes("zone") ? `. We assume that the day turns at midnight in ${rules.zone}` : "";
  const rows: [string, string, ReactNode][] = [
    ["Hours", describeHours(rules) + zone, <ClauseChip key="hours" clause={clauses.hours} />],
    ["Part", `Under ${threshold(rules.partBelow)} of the cap has a price`, source("partBelow")],
    ["Indicative", `No new tick for over ${counted(rules.silentMinutes, "minute")}`, source("silentMinutes")],
    [
      "Held",
      `The index moves by over ${threshold(limits.index)}, an exchange rate by over ${threshold(limits.rate)}, or a price by over ${threshold(limits.line)} and by ${threshold(limits.impact)} of the index`,
      source("limits"),
    ],
  ];
  return (
    <Card
      title="Hours and limits"
      actions={
        <Link href={`/rulebooks/${indexId}`} className="text-[13px] text-accent hover:underline">
          Rulebook
        </Link>
      }
    >
      <dl className="divide-y">
        {rows.map(([term, text, chip]) => (
          <div key={term} className="flex gap-4 px-4 py-2">
            <dt className="w-18 shrink-0 font-medium">{term}</dt>
            <dd>
              {text}. {chip}
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
