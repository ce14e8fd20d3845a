import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DiscardReview } from "@/components/review/decisions/discard-review";
import { DownloadsCard } from "@/components/review/files/downloads-card";
import { InputsCard } from "@/components/review/files/inputs-card";
import { PublicationsCard } from "@/components/review/files/publications-card";
import { ReviewScope } from "@/components/review/review-scope";
import { Card } from "@/components/ui/card";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { fingerprintsOf } from "@/lib/queries/reviews/fingerprints";
import { storeOffers } from "@/lib/queries/data/store-offers";

export const metadata: Metadata = { title: "Files" };

export default async function FilesPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review, actor, workspace } = shown;
  return (
    <ReviewScope {...shown}>
      <DownloadsCard workspace={workspace} review={review} actor={actor} />
      <PublicationsCard workspace={workspace} review={review} actor={actor} />
      <InputsCard review={review} actor={actor} offer={(await storeOffers(workspace))(review.result.dates)} />
      <Card
        title="Fingerprints"
        description="SHA-256 hashes. The revision's covers its rules, data, decisions and result, and is what the committee votes on."
      >
        <dl className="grid gap-x-6 gap-y-1.5 px-4 py-3 sm:grid-cols-[auto_1fr]">
          {(await fingerprintsOf(workspace, review)).map(([label, hash]) => (
            <div key={label} className="contents">
              <dt className="text-muted">{label}</dt>
              <dd className="font-mono text-xs leading-5 break-all">{hash}</dd>
            </div>
          ))}
        </dl>
      </Card>
      {(review.releasedHash || review.publications.length === 0) && (
        <DiscardReview amendment={review.releasedHash !== null} />
      )}
    </ReviewScope>
  );
}
