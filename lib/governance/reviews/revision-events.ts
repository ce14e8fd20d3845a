import type { LogEvent } from "../../ledger/append";
import { counted } from "../../wording/format";
import { standingVotes } from "../committees/tally";
import { decisionTitle } from "./compare-revisions";
import type { Review } from "./load-review";
import { isAnswer, type Decision } from "./manifest";
import { STAGE_LABELS } from "./stage";

export function lapseEvent(decision: Decision): LogEvent {
  const { id, company, companyName, clause } = decision;
  const title = decisionTitle(decision);
  const summary = isAnswer(decision)
    ? `${title} lapsed, because the data or the result changed`
    : `A correction lapsed with its file: ${title}`;
  return {
    action: "lapse-decision",
    summary,
    company,
    companyName,
    clause,
    before: "In force",
    after: "Lapsed",
    details: { decision: id },
  };
}

/** The votes on a released revision stand, whatever amends it. */
export function voidEvents({ submission, state, stage }: Review): LogEvent[] {
  if (!submission || state === "released") return [];
  const voters = standingVotes(submission.votes).map(({ voter }) => voter.id);
  const summary =
    voters.length > 0
      ? `The change voided ${counted(voters.length, "vote")}`
      : "The change took the review back from the committee";
  return [
    {
      action: "void-votes",
      summary,
      before: STAGE_LABELS[stage],
      after: STAGE_LABELS.draft,
      details: { voters },
    },
  ];
}
