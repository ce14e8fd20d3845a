interface KindDetails {
  /** As in "You have stood aside from this review". */
  noun: string;
  /** What a rejection does to it. One that is sent back can be submitted again. */
  rejection: "sent back" | "rejected";
  /** Until it is released, only insiders see it and its log entries. */
  embargoed: boolean;
}

/** Everything that a committee votes on. docs/architecture.md says how to add a kind. */
export const SUBJECT_KINDS = {
  review: { noun: "review", rejection: "sent back", embargoed: true },
  event: { noun: "treatment", rejection: "sent back", embargoed: true },
  recalculation: { noun: "recalculation", rejection: "sent back", embargoed: true },
  // The market is consulted on it, so only its effect on a review is under embargo.
  "rule-change": { noun: "change of rules", rejection: "rejected", embargoed: false },
} as const satisfies Record<string, KindDetails>;

export type SubjectKind = keyof typeof SUBJECT_KINDS;
