import { ShieldCheck } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProblemList } from "@/components/commands/problem-list";
import { CheckCard } from "@/components/review/data/check-card";
import { FindingNotes } from "@/components/review/review-notices";
import { ReviewScope } from "@/components/review/review-scope";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { checklist } from "@/lib/governance/reviews/checklist";
import { Notice } from "@/components/ui/notice";
import { STORE_INPUTS } from "@/lib/governance/daily-data/review-tables";
import { lowerFirst } from "@/lib/wording/format";
import { INPUT_TITLES } from "@/lib/wording/input-names";
import { storeAges } from "@/lib/wording/market-data";
import { ChecklistRow } from "@/components/review/approval/checklist-step";
import { earlyFiles } from "@/lib/queries/reviews/inputs-view";

export const metadata: Metadata = { title: "Warnings" };

export default async function DataPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { result, rulebook, manifest } = shown.review;
  const items = checklist(result, rulebook, manifest.decisions);
  const others = items.filter(({ kind, subject }) => kind !== "acceptance" && !subject.startsWith("data:"));
  const early = earlyFiles(shown.review);
  const warnings = Object.values(manifest.inputs).flatMap((input) => input?.warnings ?? []);
  const ages = STORE_INPUTS.flatMap((name) => {
    const { store } = manifest.inputs[name] ?? {};
    return store ? `${INPUT_TITLES[name]}: ${storeAges(store).map(lowerFirst).join("; ")}.` : [];
  });
  const last = manifest.inputs.members?.fromReview && manifest.inputs.members.name;
  return (
    <ReviewScope {...shown}>
      {ages.length > 0 && (
        <Notice>
          <p className="font-medium">
            This revision keeps its own copy of what it took from the market data.
          </p>
          {ages.map((age) => (
            <p key={age}>{age}</p>
          ))}
        </Notice>
      )}
      {early.length > 0 && <Notice tone="caution">{early.join(" ")}</Notice>}
      {others.length > 0 && (
        <Card title="Gaps in what the rules need" description="Each needs an answer before the vote.">
          <ul className="divide-y">
            {others.map((item) => (
              <ChecklistRow key={item.subject} item={item} />
            ))}
          </ul>
        </Card>
      )}
      {result.checks?.map((check) => (
        <CheckCard
          key={check.kind}
          check={check}
          item={items.find(({ subject }) => subject.startsWith(`data:${check.kind}:`))}
        />
      ))}
      {!result.checks && (
        <div className="rounded-lg border bg-surface">
          <EmptyState icon={ShieldCheck} title="The checks on the figures gave no warning">
            {last
              ? `Prices, shares, floats, rates and ids were compared with the ${last}.`
              : "There is no earlier release to compare with, so only dates and capping prices were checked."}
          </EmptyState>
        </div>
      )}
      <FindingNotes review={shown.review} />
      {warnings.length > 0 && (
        <Card title="Noted while reading the files" description="The first 50 of each input.">
          <div className="p-4">
            <ProblemList problems={warnings} label="Warnings" />
          </div>
        </Card>
      )}
    </ReviewScope>
  );
}
