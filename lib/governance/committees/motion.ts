import { randomUUID } from "node:crypto";
import type { Queries } from "../../db/database";
import { ENGINE_VERSION } from "../../engine/review-result";
import { Refusal, refuseIf } from "../refusal";
import { readCommittee, sitsOn } from "./committee";
import { STORED_VOTES, storedVotes } from "./stored-votes";
import type { SubjectKind } from "./subject-kinds";
import { tally, whyNotCarried, type Tally } from "./tally";
import type { Outcome, Named, Vote, Panel, Terms, Question } from "./question";

/** One putting of something to a committee. Its votes are on exactly `hash`. */
export interface Motion extends Question {
  id: string;
  hash: string;
  /** The version of the arithmetic under which it was put. */
  engine: number;
  by: Named;
  note: string | null;
  /** For the notice of a recalculation. The note is for the committee. */
  statement: string | null;
  at: string;
}

/** A subject's motions, oldest first, and who may have a say on it now. */
export async function readSubject(
  db: Queries,
  { series, subjectId }: { series: string; subjectId: string },
): Promise<Panel & { motions: Motion[] }> {
  const committee = await readCommittee(db, series);
  const people = await db.user.findMany({
    select: { id: true, name: true, roles: true, active: true },
    orderBy: { name: "asc" },
  });
  const named = (id: string): Named => ({ id, name: people.find((person) => person.id === id)?.name ?? id });
  const rows = await db.motion.findMany({
    where: { subjectId },
    orderBy: { number: "asc" },
    include: STORED_VOTES,
  });
  const declared = await db.conflict.findMany({ where: { subjectId }, orderBy: { at: "asc" } });
  const cast = new Map(rows.map((row) => [row.id, storedVotes(row, named)]));
  const votesOn = (id: string): Vote[] => cast.get(id)?.votes ?? [];
  const conflicts = [
    // Standing aside was once copied to each later motion.
    ...new Map([...cast.values()].flatMap(({ aside }) => aside).map((one) => [one.member.id, one])).values(),
    ...declared.map(({ memberId, interest, recused, at }) => ({
      member: named(memberId),
      interest,
      recused,
      at: at.toISOString(),
    })),
  ];
  const members = people.filter((one) => one.active && sitsOn(committee, one)).map(({ id }) => named(id));

  const motions = rows.map((row): Motion => {
    const { id, indexId, hash, title, path, preparerIds, departs, needsChair, note, approvedBy } = row;
    const closedAt = row.closedAt?.toISOString();
    return {
      ...{ id, subjectId, indexId, hash, title, path, preparerIds, departs, needsChair, note, approvedBy },
      ...{ committee, members, conflicts: conflicts.filter(({ at }) => !closedAt || at <= closedAt) },
      statement: row.statement,
      engine: row.engine,
      kind: row.kind as SubjectKind,
      outcome: row.outcome as Outcome | null,
      by: named(row.byId),
      at: row.at.toISOString(),
      votes: votesOn(id),
      basis: row.basisId ? { id: row.basisId, votes: votesOn(row.basisId) } : null,
      obstacle: null,
      withdrawal: row.withdrawnBy
        ? { by: named(row.withdrawnBy), at: closedAt ?? "", text: row.withdrawal ?? "" }
        : null,
    };
  });
  return { committee, members, conflicts, motions };
}

type Filter = NonNullable<Parameters<Queries["motion"]["findMany"]>[0]>["where"];

/** The latest that fits of each subject's motions, oldest first. It heeds no embargo. */
export async function listMotions(db: Queries, where: Filter): Promise<Motion[]> {
  const rows = await db.motion.findMany({ where, orderBy: [{ at: "asc" }, { number: "asc" }] });
  const found: Motion[] = [];
  for (const subject of new Map(rows.map((row) => [row.subjectId, row])).values()) {
    const { motions } = await readSubject(db, subject);
    found.push(motions.findLast(({ id }) => rows.some((row) => row.id === id)) as Motion);
  }
  return found;
}

export async function readMotion(db: Queries, id: string): Promise<Motion> {
  const [motion] = await listMotions(db, { id });
  if (!motion) throw new Refusal("not-found", "There is no such vote.");
  return motion;
}

export async function latestMotion(db: Queries, subjectId: string): Promise<Motion | null> {
  return (await listMotions(db, { subjectId }))[0] ?? null;
}

/** Any earlier motion on the subject lapses, with its votes. Whoever stood aside from it stays aside. */
export async function putMotion(
  tx: Queries,
  motion: Terms & {
    series: string;
    hash: string;
    byId: string;
    note: string | null;
    statement?: string;
    id?: string;
    basisId?: string;
  },
  now: Date,
): Promise<string> {
  const { subjectId, id = randomUUID() } = motion;
  await closeMotion(tx, subjectId, "void", now);
  const number = (await tx.motion.count({ where: { subjectId } })) + 1;
  await tx.motion.create({
    data: { ...motion, id, number, engine: ENGINE_VERSION, approvedBy: [], at: now },
  });
  return id;
}

/** Closes the subject's open motion, if it has one. */
export async function closeMotion(
  tx: Queries,
  subjectId: string,
  outcome: Outcome,
  closedAt: Date,
  more: { approvedBy?: string[]; withdrawnBy?: string; withdrawal?: string } = {},
): Promise<void> {
  await tx.motion.updateMany({ where: { subjectId, outcome: null }, data: { outcome, closedAt, ...more } });
}

/** Counts the quorum again, for exactly this content, and closes the vote. Call it in the transaction that acts on it. */
export async function carryMotion(
  tx: Queries,
  subjectId: string,
  hash: string,
  now: Date,
): Promise<Motion & Tally> {
  const motion = await latestMotion(tx, subjectId);
  if (motion?.outcome !== null || motion.hash !== hash)
    throw new Refusal("conflict", "This has not been put to the committee as it now stands.");
  refuseIf(whyNotCarried(motion));
  const count = tally(motion);
  await closeMotion(tx, subjectId, "carried", now, { approvedBy: count.approvers });
  return { ...motion, ...count };
}
