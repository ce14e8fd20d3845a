import type { Change } from "../../events/treatment";
import { lowerFirst } from "../../wording/format";
import { manages, sitsOn, type Committee } from "../committees/committee";
import { whyShortNotice } from "../events/policy";
import type { Proposal } from "../events/proposal";
import type { Actor } from "../roles";
import { whyLapsed, type Delegation } from "./delegation";
import { scopeOf, SCOPES } from "./scope";

const movesMembers = ({ move }: Change): boolean => move.kind === "add" || move.kind === "delete";

/** Why a treatment is for its committee. Null if two people can release it. */
export function whyNotRoutine(proposal: Proposal, delegation: Delegation | undefined): string | null {
  const { series, stage, event, indices, decision, released, motion, awaits } = proposal;
  if (stage === "released") return "It has been released.";
  if (stage === "no-change") return "It changes nothing.";
  if (!delegation) return `The ${series} committee has delegated nothing.`;
  const scope = scopeOf(event.facts.type);
  const causes: [applies: unknown, cause: string | null][] = [
    [true, whyLapsed(delegation)],
    [indices.some(({ changes }) => changes.some(movesMembers)), "It changes an index's members."],
    [indices.some(({ reserve }) => reserve), "It changes a reserve list."],
    [decision, "A manager has decided on it."],
    [stage === "undecided", "It needs a decision."],
    [released, "It amends a release."],
    // Otherwise a manager could withdraw it from a vote that was going badly, and release it with a colleague.
    [motion, "It has been before the committee."],
    [!scope, "This kind of event is never routine."],
    [
      scope && !delegation.scope.includes(scope),
      `Delegation ${delegation.id} does not cover ${scope ? SCOPES[scope].short : ""}.`,
    ],
    [awaits, `It follows ${awaits}, which must be released first.`],
    [true, whyShortNotice(proposal)],
  ];
  return causes.find(([applies, cause]) => applies && cause)?.[1] ?? null;
}

/** The second person is another of the series' managers, or a member of its committee. */
export function whyNotCheck(committee: Committee, submitterId: string, actor: Actor): string | null {
  if (actor.id === submitterId) return "You submitted it, so someone else must check it.";
  return manages(committee, actor) || sitsOn(committee, actor)
    ? null
    : `This needs an index manager or a committee member of ${committee.series}.`;
}

/** Members are asked only where the series has no second manager, although any of them may check. */
export function isAskedToCheck(
  committee: Committee,
  submitterId: string,
  person: Actor,
  everyone: readonly Actor[],
): boolean {
  return (
    !whyNotCheck(committee, submitterId, person) &&
    (manages(committee, person) ||
      !everyone.some((other) => other.id !== submitterId && manages(committee, other)))
  );
}

/** For a refusal, which must say which of many rows is at fault. */
export function aboutRow({ event, series }: Pick<Proposal, "event" | "series">, cause: string): string {
  return `“${event.title}” in ${series}: ${lowerFirst(cause)}`;
}
