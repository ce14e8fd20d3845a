import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WeightsCard } from "@/components/review/weights/weights-card";
import { ReviewScope } from "@/components/review/review-scope";
import { ExposureCard } from "@/components/review/weights/exposure-card";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { exposures } from "@/lib/queries/revision/exposure-view";

export const metadata: Metadata = { title: "Weights" };

export default async function WeightsPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { countries, sectors, level } = exposures(shown.review);
  return (
    <ReviewScope {...shown}>
      <div className="grid items-start gap-5 xl:grid-cols-2">
        <ExposureCard title="By country" noun="Country" rows={countries} />
        <ExposureCard
          title={`By ICB ${level}`}
          noun={level === "industry" ? "Industry" : "Sector"}
          rows={sectors}
        />
      </div>
      <WeightsCard review={shown.review} />
    </ReviewScope>
  );
}
