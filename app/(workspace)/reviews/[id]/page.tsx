import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CloseCallsCard } from "@/components/analysis/close-calls-card";
import { ChangesCard } from "@/components/review/changes/changes-card";
import { WeightsCard } from "@/components/review/weights/weights-card";
import { RulingsCard } from "@/components/review/decisions/rulings-card";
import { SentBackNotice } from "@/components/review/review-notices";
import { ReviewScope } from "@/components/review/review-scope";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { rulingsIn } from "@/lib/governance/reviews/manifest";
import { hasBoundaries, isSlowToSearch } from "@/lib/queries/analysis/close-calls";
import { longTable } from "@/lib/queries/revision/long-tables";
import { correctionReach } from "@/lib/wording/explain-ruling";
import { Brief } from "@/components/review/brief/brief";
import { DifferenceCard } from "@/components/review/approval/difference-card";
import { may } from "@/lib/governance/roles";
import { sinceLastSeen } from "@/lib/queries/reviews/readings";

export const metadata: Metadata = { title: "Brief" };

/** A longer table of weights would bury the changes, and it is on the weights page anyway. */
const WEIGHTS_SHOWN_UP_TO = 60;

export default async function BriefPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review, actor } = shown;
  const since = may(actor, "vote") && (await sinceLastSeen(shown, review));
  const { result, manifest } = review;
  return (
    <ReviewScope {...shown}>
      <SentBackNotice review={review} />
      <Brief review={review} actor={actor} />
      {since && <DifferenceCard since={since} current={manifest.number} />}

      <ChangesCard
        table={longTable(review, "changes")}
        overridden={manifest.rulesOnly !== manifest.result}
        regions={(result.regions ?? []).map(({ id, name }) => [id, name])}
      />
      <RulingsCard
        rulings={rulingsIn(manifest.decisions).map((made) => ({
          ...made,
          reach: correctionReach(made.ruling, result),
        }))}
      />
      {hasBoundaries(review.rulebook) && <CloseCallsCard onRequest={isSlowToSearch(result)} />}
      {result.lines.length <= WEIGHTS_SHOWN_UP_TO && <WeightsCard review={review} />}
    </ReviewScope>
  );
}
