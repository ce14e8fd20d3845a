import { randomUUID } from "node:crypto";
import type { Queries } from "../../db/database";
import { counted } from "../../wording/format";
import { readCommittee, sitsOn, whyNotSit, type Committee } from "./committee";
import { Refusal, refuseIf } from "../refusal";
import { whyNotPermitted, type Actor } from "../roles";

export type MotionChoice = "approve" | "abstain" | "reject" | "stand-aside";

export interface MotionTerms {
  series: string;
  indexId: string | null;
  subjectId: string;
  /** Of exactly what is proposed. */
  hash: string;
  title: string;
  /** The page on which it is voted on. */
  path: string;
  preparerIds: string[];
  /** It departs from the rules, so it needs the higher quorum. */
  departs: boolean;
  needsChair: boolean;
  note: string | null;
}

/** A committee's vote on something other than a review, under a review's safeguards. */
export interface Motion extends MotionTerms {
  id: string;
  at: string;
  outcome: "carried" | "rejected" | "void" | null;
  committee: Committee;
  votes: {
    voter: { id: string; name: string };
    choice: MotionChoice;
    comment: string | null;
    at: string;
    counts: boolean;
  }[];
  approvers: string[];
  needed: number;
}

/** Oldest first. While a motion is open, its votes are counted against the committee as it is now. */
export async function listMotions(
  db: Queries,
  where: { id?: string; subjectId?: string; outcome?: null },
): Promise<Motion[]> {
  const rows = await db.motion.findMany({
    where,
    orderBy: { at: "asc" },
    include: { votes: { orderBy: { at: "asc" }, include: { voter: true } } },
  });
  const motions: Motion[] = [];
  for (const row of rows) {
    const committee = await readCommittee(db, row.series);
    const votes = row.votes.map(({ voter, choice, comment, at }) => ({
      voter: { id: voter.id, name: voter.name },
      choice: choice as MotionChoice,
      comment,
      at: at.toISOString(),
      counts: row.outcome !== null || (voter.active && sitsOn(committee, voter)),
    }));
    motions.push({
      ...row,
      at: row.at.toISOString(),
      outcome: row.outcome as Motion["outcome"],
      committee,
      votes,
      approvers: votes
        .filter(({ choice, counts }) => choice === "approve" && counts)
        .map(({ voter }) => voter.id),
      needed: row.departs ? committee.higherQuorum : committee.quorum,
    });
  }
  return motions;
}

export async function latestMotion(db: Queries, subjectId: string): Promise<Motion | null> {
  const motions = await listMotions(db, { subjectId });
  return motions.find(({ outcome }) => outcome === null) ?? motions.at(-1) ?? null;
}

/** Any earlier motion on the subject lapses, with its votes. */
export async function putMotion(tx: Queries, terms: MotionTerms, now: Date): Promise<string> {
  await voidMotion(tx, terms.subjectId);
  return (await tx.motion.create({ data: { id: randomUUID(), ...terms, at: now } })).id;
}

/** Whoever stood aside from an earlier motion on the subject stands aside from this one: their interest has not lapsed. */
export async function keepAside(tx: Queries, subjectId: string, motionId: string): Promise<void> {
  const earlier = await tx.motionVote.findMany({
    where: { choice: "stand-aside", motion: { subjectId } },
    distinct: ["voterId"],
  });
  await tx.motionVote.createMany({ data: earlier.map((vote) => ({ ...vote, motionId })) });
}

export async function voidMotion(tx: Queries, subjectId: string): Promise<void> {
  await tx.motion.updateMany({ where: { subjectId, outcome: null }, data: { outcome: "void" } });
}

/** Counts the quorum again, for exactly this content, and closes the vote. Call it in the transaction that acts on it. */
export async function carryMotion(tx: Queries, subjectId: string, hash: string): Promise<Motion> {
  const motion = await latestMotion(tx, subjectId);
  if (motion?.outcome !== null || motion.hash !== hash)
    throw new Refusal("conflict", "This has not been put to the committee as it now stands.");
  refuseIf(whyNotCarried(motion));
  await tx.motion.update({ where: { id: motion.id }, data: { outcome: "carried" } });
  return motion;
}

export function whyNotCarried(motion: Motion | null): string | null {
  if (motion?.outcome !== null) return "It must be put to the committee first.";
  const { approvers, needed, needsChair, committee } = motion;
  if (approvers.length < needed)
    return `It needs ${counted(needed, "approval")} from committee members and has ${approvers.length}.`;
  return needsChair && !approvers.includes(committee.chairId ?? "")
    ? "An exception in it needs the chair's approval."
    : null;
}

export function whyNotVoteOn(motion: Motion, actor: Actor): string | null {
  if (motion.outcome === "void") return "It has changed since it was put to the vote. Check it again.";
  if (motion.outcome !== null) return "The vote on it is closed.";
  if (motion.preparerIds.includes(actor.id)) return "You helped to prepare this, so you cannot vote on it.";
  const own = motion.votes.find(({ voter }) => voter.id === actor.id);
  if (own?.choice === "stand-aside") return "You have stood aside from this.";
  return (
    whyNotPermitted(actor, "vote") ??
    whyNotSit(motion.committee, actor) ??
    (own ? "You have voted on this." : null)
  );
}
