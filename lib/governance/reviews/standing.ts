import type { Queries } from "../../db/database";
import type { CalendarDate, Month } from "../../market/calendar-date";
import { readCommittee, sitsOn, type Committee } from "../committees/committee";
import { Refusal } from "../refusal";

export type ReviewState = "draft" | "in-committee" | "approved" | "released" | "discarded";
export const OPEN_STATES: ReviewState[] = ["draft", "in-committee", "approved"];

/** `send-back` is a rejection. */
export type VoteChoice = "approve" | "send-back" | "abstain";

interface Person {
  id: string;
  name: string;
}

export interface CastVote {
  voter: Person;
  choice: VoteChoice;
  comment: string | null;
  at: string;
  /** False once the voter has left the committee, stood aside, or had a hand in preparing the review. */
  counts: boolean;
}

export interface Submission {
  id: string;
  by: Person;
  note: string | null;
  at: string;
  revisionHash: string;
  /** Set if only the weights are put to the vote: the submission that approved the membership. */
  basisId: string | null;
  votes: CastVote[];
}

export type PublicationKind = "announcement" | "release" | "amendment" | "recalculation";

/** A revision's going public. Every kind but an announcement is final. */
export interface Publication {
  kind: PublicationKind;
  revisionHash: string;
  submissionId: string;
  approvedBy: string[];
  at: string;
  /** The last log entry that it lifted the embargo from. */
  throughSeq: number;
  revisableUntil: CalendarDate | null;
}

export interface Conflict {
  member: Person;
  interest: string;
  recused: boolean;
  at: string;
}

/** The part of a review that changes: where it stands, and who has had a hand in it. */
export interface Standing {
  id: string;
  indexId: string;
  month: Month;
  state: ReviewState;
  revisionHash: string;
  /** The revision in force, even while an amendment to it is under way. */
  releasedHash: string | null;
  /** Set only if the revision shown is a final one. */
  releasedAt: string | null;
  committee: Committee;
  /** The ids of everyone who opened, changed or submitted it. None of them may vote. */
  preparers: string[];
  conflicts: Conflict[];
  /** Oldest first, as are the publications. */
  submissions: Submission[];
  publications: Publication[];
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
        orderBy: { number: "asc" },
        include: { by: true, votes: { orderBy: { castAt: "asc" }, include: { voter: true } } },
      },
      publications: { orderBy: { throughSeq: "asc" } },
      conflicts: { orderBy: { at: "asc" }, include: { member: true } },
    },
  });
  if (!review) throw new Refusal("not-found", "There is no such review.");
  const committee = await readCommittee(db, review.series);
  const named = ({ id: userId, name }: Person): Person => ({ id: userId, name });

  const preparers = new Set([
    ...review.revisions.map(({ authorId }) => authorId),
    ...review.submissions.map(({ byId }) => byId),
  ]);
  const recused = new Set(
    review.conflicts.filter((conflict) => conflict.recused).map(({ memberId }) => memberId),
  );
  const submissions = review.submissions.map(
    ({ id: submissionId, by, note, submittedAt, revisionHash, basisId, votes }): Submission => ({
      id: submissionId,
      by: named(by),
      note,
      at: submittedAt.toISOString(),
      revisionHash,
      basisId,
      votes: votes.map(({ voter, choice, comment, castAt }) => ({
        voter: named(voter),
        choice: choice as VoteChoice,
        comment,
        at: castAt.toISOString(),
        counts:
          voter.active && sitsOn(committee, voter) && !recused.has(voter.id) && !preparers.has(voter.id),
      })),
    }),
  );
  const live = submissions[review.submissions.findIndex(({ voidedAt }) => voidedAt === null)] ?? null;
  const standing: Standing = {
    id,
    indexId: review.indexId,
    month: review.month,
    state: review.state as ReviewState,
    revisionHash: review.revisionHash,
    releasedHash: review.releasedHash,
    releasedAt: null,
    committee,
    preparers: [...preparers],
    conflicts: review.conflicts.map(({ member, interest, recused: aside, at }) => ({
      member: named(member),
      interest,
      recused: aside,
      at: at.toISOString(),
    })),
    submissions,
    publications: review.publications.map(({ reviewId: _, kind, at, ...rest }) => ({
      ...rest,
      kind: kind as PublicationKind,
      at: at.toISOString(),
    })),
    submission: live,
    voided: live ? null : (submissions.at(-1) ?? null),
  };
  const last = standing.publications.at(-1);
  return standing.state === "released" && last ? asPublished(standing, last) : standing;
}

/** A review as it stood when it was published. Its votes count as they did then. */
export function asPublished(standing: Standing, publication: Publication): Standing {
  const { kind, revisionHash, submissionId, approvedBy, at } = publication;
  const voted = standing.submissions.find(({ id }) => id === submissionId);
  const votes =
    voted?.votes.map((vote) => ({
      ...vote,
      counts: vote.choice !== "approve" || approvedBy.includes(vote.voter.id),
    })) ?? [];
  return {
    ...standing,
    state: kind === "announcement" ? "approved" : "released",
    revisionHash,
    releasedAt: kind === "announcement" ? null : at,
    submission: voted ? { ...voted, votes } : null,
    voided: null,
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
  state: ReviewState,
  now: Date,
): Promise<void> {
  await tx.submission.updateMany({ where: { reviewId: id, voidedAt: null }, data: { voidedAt: now } });
  await tx.review.update({ where: { id }, data: { state } });
}
