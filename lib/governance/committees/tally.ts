import { counted, together } from "../../wording/format";
import { whyNotPermitted, type Actor } from "../roles";
import { whyNotSit } from "./committee";
import type { Named, Panel, Question, Vote } from "./question";
import { SUBJECT_KINDS } from "./subject-kinds";

export interface Tally {
  approvers: string[];
  needed: number;
  /** Why that many: the ordinary quorum, the higher one, or the ordinary one on the weights alone. */
  rule: "ordinary" | "departure" | "weights";
  /** Set while a decision that needs the chair's agreement lacks it. */
  awaitsChair: boolean;
  met: boolean;
  /** Set if those who have yet to vote cannot carry it. With `seats`, no change of vote could either. */
  outOfReach: "abstentions" | "seats" | null;
}

/** Each voter's last word, in the order in which those were given. */
export function standingVotes<Cast extends Pick<Vote, "voter">>(votes: readonly Cast[]): Cast[] {
  return votes.filter((vote) => vote === votes.findLast(({ voter }) => voter.id === vote.voter.id));
}

export function voteOf({ votes }: Question, id: string): Vote | undefined {
  return votes.findLast(({ voter }) => voter.id === id);
}

export function stoodAside({ conflicts }: Panel, id: string): boolean {
  return conflicts.some(({ member, recused }) => recused && member.id === id);
}

/** The members whose votes count: they had no hand in it, and have not stood aside. */
export function independentMembers(question: Question): Named[] {
  return question.members.filter(({ id }) => !question.preparerIds.includes(id) && !stoodAside(question, id));
}

/** Until it is carried, it is counted afresh each time, against the committee as it is now. */
export function tally(question: Question): Tally {
  const { committee, departs, basis, outcome, approvedBy: approvers } = question;
  if (outcome === "carried")
    return {
      approvers,
      needed: approvers.length,
      rule: "ordinary",
      awaitsChair: false,
      met: true,
      outOfReach: null,
    };
  const weightsOnly = basis !== null && tally({ ...question, votes: basis.votes, basis: null }).met;
  const rule = weightsOnly ? "weights" : departs ? "departure" : "ordinary";
  const needed = rule === "departure" ? committee.higherQuorum : committee.quorum;
  const lacksChair = (ids: string[]): boolean =>
    question.needsChair && !weightsOnly && !ids.includes(committee.chairId ?? "");
  const carry = (ids: string[]): boolean => ids.length >= needed && !lacksChair(ids);

  const independent = independentMembers(question).map(({ id }) => id);
  const approving = standingVotes(question.votes)
    .filter(({ voter, choice }) => choice === "approve" && independent.includes(voter.id))
    .map(({ voter }) => voter.id);
  const possible = independent.filter((id) => voteOf(question, id)?.choice !== "abstain");
  return {
    approvers: approving,
    needed,
    rule,
    awaitsChair: lacksChair(approving),
    met: carry(approving),
    outOfReach: outcome !== null || carry(possible) ? null : carry(independent) ? "abstentions" : "seats",
  };
}

export function whyNotCarried(question: Question | null): string | null {
  if (question?.outcome !== null) return "It must be put to the committee first.";
  const { approvers, needed, met } = tally(question);
  if (met) return null;
  return approvers.length < needed
    ? `It needs ${counted(needed, "approval")} from committee members and has ${approvers.length}.`
    : "An exception in it needs the chair's approval.";
}

/** Says what stands in the way of the quorum, and the ways out. */
export function whyOutOfReach(question: Question): string | null {
  const { outOfReach, needed, awaitsChair } = tally(question);
  if (!outOfReach) return null;
  const able = independentMembers(question);
  const abstainers = able.filter(({ id }) => voteOf(question, id)?.choice === "abstain");
  const needs = `It needs ${counted(needed, "approval")}${awaitsChair ? ", the chair's among them" : ""}`;
  return outOfReach === "abstentions"
    ? `${needs}, and cannot get them while ${together(abstainers.map(({ name }) => name))} ${abstainers.length === 1 ? "abstains" : "abstain"}. A member can change a vote, or a manager can withdraw the submission.`
    : `${needs}, and ${able.length < needed ? `${counted(able.length, "member")} can vote` : "there is no chair who can vote"}. An administrator can change the committee, or a manager can withdraw the submission.`;
}

export function whyClosed({ kind, outcome }: Question): string | null {
  const { noun, rejection } = SUBJECT_KINDS[kind];
  if (outcome === "void") return `The ${noun} has changed since you loaded it. Check it again.`;
  return (
    outcome &&
    `The ${noun} has been ${{ carried: "released", rejected: rejection, withdrawn: "withdrawn" }[outcome]}.`
  );
}

/** Having voted is no obstacle: a vote can be changed for as long as the motion is open. */
export function whyNotVote(question: Question, actor: Actor): string | null {
  const { noun } = SUBJECT_KINDS[question.kind];
  return (
    whyClosed(question) ??
    (question.preparerIds.includes(actor.id)
      ? `You helped to prepare this ${noun}, so you cannot vote on it.`
      : null) ??
    whyNotPermitted(actor, "vote") ??
    whyNotSit(question.committee, actor) ??
    (stoodAside(question, actor.id) ? `You have stood aside from this ${noun}.` : null) ??
    (question.id === null ? `The ${noun} has not been submitted to the committee.` : question.obstacle)
  );
}
