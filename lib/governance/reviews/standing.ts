import type { Queries } from "../../db/database";
import type { Month } from "../../market/calendar-date";
import { Refusal } from "../refusal";
import { may } from "../roles";

export type ReviewState = "draft" | "in-committee" | "approved" | "released" | "discarded";

export const STATE_LABELS: Readonly<Record<ReviewState, string>> = {
  draft: "Draft",
  "in-committee": "In committee",
  approved: "Approved",
  released: "Released",
  discarded: "Discarded",
};

export const OPEN_STATES: ReviewState[] = ["draft", "in-committee", "approved"];

export type VoteChoice = "approve" | "send-back";

export interface CastVote {
  voter: { id: string; name: string };
  choice: VoteChoice;
  comment: string | null;
  at: string;
  /** False once the voter is no longer an active committee member. */
  counts: boolean;
}

export interface Submission {
  id: string;
  by: { id: string; name: string };
  note: string | null;
  at: string;
  revisionHash: string;
  votes: CastVote[];
}

/** The part of a review that changes: where it stands, and who has had a hand in it. */
export interface Standing {
  id: string;
  indexId: string;
  month: Month;
  state: ReviewState;
  revisionHash: string;
  releasedAt: string | null;
  /** The ids of everyone who opened, changed or submitted it. None of them may vote. */
  preparers: string[];
  /** The submission whose votes count. */
  submission: Submission | null;
  /** The last submission, if it was sent back or voided by a change. */
  voided: Submission | null;
}

export async function readStanding(db: Queries, id: string): Promise<Standing> {
  const review = await db.review.findUnique({
    where: { id },
    include: {
      revisions: { select: { authorId: true }, distinct: ["authorId"] },
      submissions: {
        orderBy: { submittedAt: "asc" },
        include: { by: true, votes: { orderBy: { castAt: "asc" }, include: { voter: true } } },
      },
    },
  });
  if (!review) throw new Refusal("not-found", "There is no such review.");

  const preparers = [
    ...review.revisions.map(({ authorId }) => authorId),
    ...review.submissions.map(({ byId }) => byId),
  ];
  const live = review.submissions.find(({ voidedAt }) => voidedAt === null);
  const last = live ?? review.submissions.at(-1);
  const described: Submission | undefined = last && {
    id: last.id,
    by: { id: last.by.id, name: last.by.name },
    note: last.note,
    at: last.submittedAt.toISOString(),
    revisionHash: last.revisionHash,
    votes: last.votes.map(({ voter, choice, comment, castAt }) => ({
      voter: { id: voter.id, name: voter.name },
      choice: choice as VoteChoice,
      comment,
      at: castAt.toISOString(),
      counts: review.state === "released" || (voter.active && may(voter, "vote")),
    })),
  };
  return {
    id,
    indexId: review.indexId,
    month: review.month,
    state: review.state as ReviewState,
    revisionHash: review.revisionHash,
    releasedAt: review.releasedAt?.toISOString() ?? null,
    preparers: [...new Set(preparers)],
    submission: (live && described) ?? null,
    voided: live ? null : (described ?? null),
  };
}

export function requireCurrentRevision(standing: Standing, revisionHash: string): void {
  if (standing.revisionHash === revisionHash) return;
  throw new Refusal(
    "conflict",
    "The review has changed since you loaded it. Check the new revision, then try again.",
  );
}

/** Moves a review to a state in which no votes count. */
export async function closeSubmission(
  tx: Queries,
  { id }: Standing,
  state: "draft" | "discarded",
  now: Date,
): Promise<void> {
  await tx.submission.updateMany({ where: { reviewId: id, voidedAt: null }, data: { voidedAt: now } });
  await tx.review.update({ where: { id }, data: { state } });
}
