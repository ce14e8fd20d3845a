import { useState, type ReactNode } from "react";
import type { CompanyCall } from "@/lib/analysis/close-calls";
import { explainCall } from "@/lib/wording/explain-call";
import { columnTitle } from "@/lib/wording/input-names";
import { FailureNotice } from "../commands/failure-notice";
import { useLongValue } from "../commands/use-server-value";
import { JobProgress } from "../jobs/job-progress";
import { useReview } from "../review/review-context";
import { UpgradeNote } from "../review/upgrade-note";
import { Cited } from "../rulebook/clause-chip";
import { Button } from "../ui/button";
import { TryLink } from "./try-link";

export function CompanyTipping({ company }: { company: string }): ReactNode {
  const { on, rankedBy } = useReview();
  const { reviewId, revisionHash: revision } = on;
  const moved = columnTitle(rankedBy ?? "price");
  const [asked, ask] = useState(false);
  const { answer, progress } = useLongValue<CompanyCall[]>(
    asked ? `/api/reviews/${reviewId}/close-calls?${new URLSearchParams({ company, revision })}` : null,
  );
  if (answer?.failure) return <FailureNotice failure={answer.failure} />;
  if (progress) return <JobProgress {...progress} />;
  return (
    <div aria-live="polite" className="space-y-1">
      {!answer && (
        <Button size="small" busy={asked} onClick={() => ask(true)}>
          {asked ? "Working it out…" : "How close was it?"}
        </Button>
      )}
      {answer?.value.length === 0 && (
        <p>No move of its {moved}, from a fall of 90% to a rise of 300%, would change its outcome.</p>
      )}
      {answer?.value.map((call) => (
        <p key={call.move}>
          A {moved} move of{" "}
          <TryLink
            reviewId={reviewId}
            kind={rankedBy ? "figure" : "price"}
            subject={company}
            move={call.move}
          />{" "}
          would tip it. <Cited>{explainCall(call)}</Cited>
        </p>
      ))}
      {answer && <UpgradeNote />}
    </div>
  );
}
