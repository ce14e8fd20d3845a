interface KindDetails {
  /** As in "You have stood aside from this review". */
  noun: string;
  /** What a rejection does to it. One that is sent back can be submitted again. */
  rejection: "sent back" | "rejected";
  /** Until it is released, only insiders see it and its log entries. */
  embargoed: boolean;
  /** Its release tells the market, so its vote shows the notice. */
  notice: boolean;
}

/** Everything that a committee votes on. docs/architecture.md says how to add a kind. */
export const SUBJECT_KINDS = {
  review: { noun: "review", rejection: "sent back", embargoed: true, notice: true },
  event: { noun: "treatment", rejection: "sent back", embargoed: true, notice: true },
  recalculation: { noun: "recalculation", rejection: "sent back", embargoed: true, notice: true },
  // Only a correction can have a notice: that of the files which it reissues.
  opening: { noun: "opening", rejection: "sent back", embargoed: true, notice: true },
  // The market is consulted on it, so only its effect on a review is under embargo.
  "rule-change": { noun: "change of rules", rejection: "rejected", embargoed: false, notice: true },
  launch: { noun: "launch", rejection: "sent back", embargoed: false, notice: false },
  delegation: { noun: "delegation", rejection: "rejected", embargoed: false, notice: false },
} as const satisfies Record<string, KindDetails>;

export type SubjectKind = keyof typeof SUBJECT_KINDS;
