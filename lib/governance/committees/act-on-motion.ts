import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
import type { Commit, Context } from "../command";
import { reason, storableText } from "../fields";
import { Refusal, refuseIf } from "../refusal";
import { requireInsider } from "../reviews/embargo";
import type { Actor } from "../roles";
import { whyNotManage, whyNotSit } from "./committee";
import { closeMotion, readMotion, type Motion } from "./motion";
import type { Choice, Question } from "./question";
import { SUBJECT_KINDS } from "./subject-kinds";
import { subjectOf } from "./subjects";
import type { Step } from "./subject";
import { stoodAside, tally, voteOf, whyClosed, whyNotVote } from "./tally";

/** A vote as any command takes it. `send-back` is another word for `reject`. */
export const Ballot = z.discriminatedUnion("choice", [
  z.object({ choice: z.enum(["approve", "abstain"]), comment: storableText(4000).optional() }),
  z.object({ choice: z.enum(["reject", "send-back", "stand-aside"]), comment: reason }),
]);

type Act = (tx: Queries, motion: Motion, logged: string, now: Date) => Promise<Step>;

/** Whatever is done to a motion of any kind goes through here. `respond` reads the state that it leaves. */
export async function actOnMotion<Response>(
  { workspace, actor }: Context,
  motionId: string,
  act: Act,
  respond: (tx: Queries) => Response | Promise<Response>,
): Promise<Commit<Response>> {
  const loaded = await readMotion(workspace.db, motionId);
  const { kind, committee, indexId, subjectId } = loaded;
  const { embargoed } = SUBJECT_KINDS[kind];
  if (embargoed) requireInsider(committee, actor);
  const { terms, logged, follow } = await subjectOf(workspace, loaded);
  return async (tx, now) => {
    const motion = { ...(await readMotion(tx, motionId)), ...terms };
    refuseIf(whyClosed(motion));
    const step = await act(tx, motion, logged, now);
    const entry = { ...step.entry, indexId, reviewId: embargoed ? subjectId : null };
    return { events: await follow(tx, { ...step, entry }, now), response: await respond(tx) };
  };
}

const EARLIER: Readonly<Record<Choice, string>> = {
  approve: "an approval",
  abstain: "an abstention",
  reject: "a rejection",
};

/** An approval counts towards the quorum and an abstention does not. One rejection ends the motion. */
export function voting(actor: Actor, ballot: z.output<typeof Ballot>): Act {
  return async (tx, motion, logged, at) => {
    const comment = ballot.comment || null;
    if (ballot.choice === "stand-aside")
      return declareInterest(tx, motion, actor, { interest: ballot.comment, recused: true }, at);
    const choice = ballot.choice === "send-back" ? "reject" : ballot.choice;
    const { id: motionId, kind, subjectId, hash, votes } = motion;
    const replaces = voteOf(motion, actor.id)?.choice;
    refuseIf(whyNotVote(motion, actor) ?? (replaces === choice ? "You have voted that way already." : null));
    await tx.motionVote.create({
      data: { motionId, number: votes.length + 1, voterId: actor.id, choice, comment, at },
    });
    if (choice === "reject") await closeMotion(tx, subjectId, "rejected", at);

    const vote = { voter: actor, choice, comment, at: at.toISOString() };
    const { approvers, needed } = tally({ ...motion, votes: [...votes, vote] });
    const rejected = SUBJECT_KINDS[kind].rejection === "rejected" ? "Rejected" : "Sent back";
    const summary = [
      `${{ approve: "Approved", abstain: "Abstained on", reject: rejected }[choice]} ${logged}`,
      replaces && `, in place of ${EARLIER[replaces]}`,
      choice === "approve" ? ` (approval ${approvers.length}; ${needed} needed)` : "",
    ].join("");
    const details = { subject: subjectId, hash, choice };
    return { choice, entry: { action: "vote-on-motion", summary, reason: comment, details } };
  };
}

export function withdrawing(actor: Actor, why: string): Act {
  return async (tx, { committee, subjectId, hash }, logged, now) => {
    refuseIf(whyNotManage(committee, actor));
    await closeMotion(tx, subjectId, "withdrawn", now, { withdrawnBy: actor.id, withdrawal: why });
    const summary = `Withdrew ${logged} from the committee`;
    return {
      entry: { action: "withdraw-submission", summary, reason: why, details: { subject: subjectId, hash } },
    };
  };
}

/** A member who stands aside cannot vote on the subject again, and any vote that they have cast stops counting. */
export async function declareInterest(
  tx: Queries,
  question: Question,
  actor: Actor,
  { interest, recused }: { interest: string; recused: boolean },
  at: Date,
): Promise<{ entry: LogEvent }> {
  const { kind, subjectId, committee, title } = question;
  refuseIf(whyNotSit(committee, actor));
  if (stoodAside(question, actor.id))
    throw new Refusal("conflict", `You have already stood aside from this ${SUBJECT_KINDS[kind].noun}.`);
  await tx.conflict.create({
    data: { id: randomUUID(), subjectId, memberId: actor.id, interest, recused, at },
  });
  const summary = `Declared an interest in “${title}”${recused ? ", and stood aside" : ""}`;
  return { entry: { action: "declare-conflict", summary, reason: interest, details: { recused } } };
}
