import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CloseCallsCard } from "@/components/analysis/close-calls-card";
import { ChangesCard } from "@/components/review/changes/changes-card";
import { ChangesSummary } from "@/components/review/changes/changes-summary";
import { WeightsCard } from "@/components/review/weights/weights-card";
import { RulingsCard } from "@/components/review/decisions/rulings-card";
import { FindingNotes, OpenItemsNotice, SentBackNotice } from "@/components/review/review-notices";
import { ReviewScope } from "@/components/review/review-scope";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { rulingsIn } from "@/lib/governance/reviews/manifest";
import { hasBoundaries, isSlowToSearch } from "@/lib/queries/analysis/close-calls";
import { longTable } from "@/lib/queries/revision/long-tables";
import { correctionReach } from "@/lib/wording/explain-ruling";

export const metadata: Metadata = { title: "Proposed changes" };

/** A longer table of weights would bury the changes, and it is on the weights page anyway. */
const WEIGHTS_SHOWN_UP_TO = 60;

export default async function ChangesPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review } = shown;
  const { result, manifest } = review;
  return (
    <ReviewScope {...shown}>
      <SentBackNotice review={review} />
      <ChangesSummary review={review} />
      <OpenItemsNotice review={review} />
      <FindingNotes review={review} />
      {hasBoundaries(review.rulebook) && <CloseCallsCard onRequest={isSlowToSearch(result)} />}
      <RulingsCard
        rulings={rulingsIn(manifest.decisions).map((made) => ({
          ...made,
          reach: correctionReach(made.ruling, result),
        }))}
      />
      <ChangesCard
        table={longTable(review, "changes")}
        overridden={manifest.rulesOnly !== manifest.result}
        regions={(result.regions ?? []).map(({ id, name }) => [id, name])}
      />
      {result.lines.length <= WEIGHTS_SHOWN_UP_TO && <WeightsCard review={review} />}
    </ReviewScope>
  );
}
