import type { Queries } from "../../db/database";
import type { LogAction } from "../../ledger/actions";
import type { CalendarDate, Month } from "../../market/calendar-date";
import { closeMotion, readSubject, type Motion } from "../committees/motion";
import type { Panel } from "../committees/question";
import { Refusal } from "../refusal";

export type ReviewState = "draft" | "in-committee" | "approved" | "released" | "discarded";
export const OPEN_STATES: ReviewState[] = ["draft", "in-committee", "approved"];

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

/** The part of a review that changes: where it stands, and who has had a hand in it. */
export interface Standing extends Panel {
  id: string;
  indexId: string;
  month: Month;
  state: ReviewState;
  revisionHash: string;
  /** The revision in force, even while an amendment to it is under way. */
  releasedHash: string | null;
  /** Set only if the revision shown is a final one. */
  releasedAt: string | null;
  /** The ids of everyone who opened, changed or submitted it. None of them may vote. */
  preparerIds: string[];
  /** Oldest first, as are the publications. */
  submissions: Motion[];
  publications: Publication[];
  /** The submission whose votes count. */
  submission: Motion | null;
  /** The last submission, if it was sent back, withdrawn or voided by a change, and its amendment was not discarded. */
  voided: Motion | null;
}

export async function readStanding(db: Queries, id: string): Promise<Standing> {
  const review = await db.review.findUnique({
    where: { id },
    include: {
      revisions: { select: { authorId: true }, distinct: ["authorId"] },
      publications: { orderBy: { throughSeq: "asc" } },
    },
  });
  if (!review) throw new Refusal("not-found", "There is no such review.");
  const { motions: submissions, ...panel } = await readSubject(db, { series: review.series, subjectId: id });
  const live = submissions.find(({ outcome }) => outcome === null) ?? null;
  const state = review.state as ReviewState;
  const ended = live ? undefined : submissions.at(-1);
  const discarded = ended && review.releasedHash && state !== "released" && (await discardedSince(db, ended));
  const standing: Standing = {
    ...panel,
    id,
    indexId: review.indexId,
    month: review.month,
    state: OPEN_STATES.includes(state) && !live ? "draft" : state,
    revisionHash: review.revisionHash,
    releasedHash: review.releasedHash,
    releasedAt: null,
    preparerIds: [
      ...new Set([
        ...review.revisions.map(({ authorId }) => authorId),
        ...submissions.map(({ by }) => by.id),
      ]),
    ],
    submissions,
    publications: review.publications.map(({ reviewId: _, kind, at, ...rest }) => ({
      ...rest,
      kind: kind as PublicationKind,
      at: at.toISOString(),
    })),
    submission: live,
    voided: discarded ? null : (ended ?? null),
  };
  const last = standing.publications.at(-1);
  return standing.state === "released" && last ? asPublished(standing, last) : standing;
}

async function discardedSince(db: Queries, { subjectId: reviewId, at }: Motion): Promise<boolean> {
  const action: LogAction = "discard-review";
  return (await db.ledgerEntry.count({ where: { reviewId, action, at: { gte: at } } })) > 0;
}

/** A review as it stood when it was published. Its votes count as they did then. */
export function asPublished(standing: Standing, publication: Publication): Standing {
  const { kind, revisionHash, submissionId, approvedBy, at } = publication;
  const voted = standing.submissions.find(({ id }) => id === submissionId);
  const byThen = <Dated extends { at: string }>(all: Dated[]): Dated[] => all.filter((one) => one.at <= at);
  return {
    ...standing,
    state: kind === "announcement" ? "approved" : "released",
    revisionHash,
    releasedAt: kind === "announcement" ? null : at,
    submission: voted
      ? {
          ...voted,
          ...{ outcome: "carried", approvedBy, withdrawal: null },
          ...{ votes: byThen(voted.votes), conflicts: byThen(voted.conflicts) },
        }
      : null,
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
  await closeMotion(tx, id, "void", now);
  await tx.review.update({ where: { id }, data: { state } });
}
