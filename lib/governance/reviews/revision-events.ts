import type { LogEvent } from "../../ledger/append";
import { upgradeAlone } from "../../wording/explain-upgrade";
import { counted } from "../../wording/format";
import { standingVotes } from "../committees/tally";
import { decisionTitle } from "./compare-revisions";
import type { Review } from "./load-review";
import { isAnswer, type Decision, type ReviewUpgrade } from "./manifest";
import { STAGE_LABELS } from "./stage";

export function upgradeEvent(upgrade: ReviewUpgrade): LogEvent {
  const { from, to } = upgrade;
  return {
    action: "upgrade-review",
    summary: `Ran the review again. ${upgradeAlone(upgrade)}`,
    before: `Version ${from}`,
    after: `Version ${to}`,
    details: { from, to },
  };
}

export function lapseEvent(decision: Decision, byUpgrade = false): LogEvent {
  const { id, company, companyName, clause } = decision;
  const title = decisionTitle(decision);
  const summary = isAnswer(decision)
    ? `${title} lapsed, because ${byUpgrade ? "an upgrade had the review run again" : "the data or the result changed"}`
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
export function voidEvents({ submission, state, stage }: Review, byUpgrade = false): LogEvent[] {
  if (!submission || state === "released") return [];
  const voters = standingVotes(submission.votes).map(({ voter }) => voter.id);
  const cause = byUpgrade ? "The upgrade" : "The change";
  const summary =
    voters.length > 0
      ? `${cause} voided ${counted(voters.length, "vote")}`
      : `${cause} took the review back from the committee`;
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
