"use client";

import { useEffect, type ReactNode } from "react";
import type { KnockOn } from "@/lib/governance/reviews/knock-on";
import { FailureNotice } from "../../commands/failure-notice";
import { useServerValue } from "../../commands/use-server-value";
import { ExportScope } from "../../ui/export-scope";
import { Skeleton } from "../../ui/skeleton";
import { useReview } from "../review-context";
import { UpgradeNote } from "../upgrade-note";
import { KnockOnView } from "./knock-on-view";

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
  return (
    <>
      <ExportScope mark="WHAT-IF" subjects={[{ id: reviewId }]}>
        <KnockOnView
          title="Knock-on effect"
          effect={answer.value}
          company={proposal.company}
          ends={["Now", "Then"]}
        />
      </ExportScope>
      <UpgradeNote />
    </>
  );
}
