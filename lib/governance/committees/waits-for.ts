import { may, type Actor } from "../roles";
import { manages, sitsOn } from "./committee";
import type { Question } from "./question";
import { tally, voteOf, whyNotVote } from "./tally";

/** `seats` is for an administrator, who may be told only that the committee has too few members who can vote. */
export type Wait = "vote" | "release" | "obstacle" | "out-of-reach" | "seats";

/** What an open motion needs from this person, if anything. The inbox and e-mail both ask here. */
export function waitsFor(question: Question, person: Actor): Wait | null {
  const { id, outcome, obstacle, committee } = question;
  if (id === null || outcome !== null) return null;
  const { met, outOfReach } = tally(question);
  const manager = manages(committee, person);
  if (obstacle) return manager ? "obstacle" : null;
  if (met) return manager ? "release" : null;
  if (!whyNotVote(question, person) && !voteOf(question, person.id)) return "vote";
  if (outOfReach === "seats" && may(person, "administer")) return "seats";
  return outOfReach && (manager || sitsOn(committee, person)) ? "out-of-reach" : null;
}
