import type { Month } from "../../market/calendar-date";

interface ReleasedReview {
  id: string;
  month: Month;
  releasedHash: string | null;
  /** Set if it is no review, but the index's opening. */
  opening?: boolean;
}

interface ReleasedTreatment {
  id: string;
  releasedHash: string | null;
  position: number | null;
}

/** A release that is about to be made, as its row will then stand. The workspace must be able to read its content. */
export interface Coming {
  review?: ReleasedReview;
  treatments?: readonly ReleasedTreatment[];
}

/** An index's released reviews, in order, once this is among them. */
export function withComingReview(reviews: ReleasedReview[], { review }: Coming = {}): ReleasedReview[] {
  if (!review) return reviews;
  return [...reviews.filter(({ id }) => id !== review.id), review].sort((a, b) =>
    a.month.localeCompare(b.month),
  );
}

export function withComingTreatment(
  treatments: ReleasedTreatment[],
  { treatments: coming = [] }: Coming = {},
): ReleasedTreatment[] {
  const ids = new Set(coming.map(({ id }) => id));
  return [...treatments.filter(({ id }) => !ids.has(id)), ...coming];
}
