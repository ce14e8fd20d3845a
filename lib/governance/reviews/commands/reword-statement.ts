import type { LogEvent } from "../../../ledger/append";
import { command } from "../../command";
import { requireNoticeFor } from "../../discretion/consequences";
import { identifier, OnRevision, statement } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { decisionTitle } from "../compare-revisions";
import { loadForChange, reviseReview } from "../revise-review";

/**
 * Sets or clears what the market will be told of a decision or, without `decisionId`, of the amendment under way.
 * The committee votes on those words too, so it makes a new revision.
 */
export const rewordStatement = command({
  name: "reword-statement",
  permission: "prepare",
  input: OnRevision.extend({ decisionId: identifier.optional(), statement }),
  async prepare(input, context) {
    const review = await loadForChange(context, input);
    const { decisions, amends } = review.manifest;
    const decision = decisions.find(({ id }) => id === input.decisionId);
    const amendment = amends?.revision === review.publications.at(-1)?.revisionHash ? amends : undefined;
    const worded = input.decisionId === undefined ? amendment : decision;
    if (!worded)
      throw new Refusal(
        "not-found",
        input.decisionId ? "That decision is not in force." : "No amendment is under way.",
      );
    refuseIf(worded.statement === input.statement ? "Nothing has been changed." : null);
    const reworded = decision && { ...decision, statement: input.statement };
    if (reworded) {
      requireNoticeFor(reworded, review.rulebook);
      const isOut = (await context.workspace.db.notice.count({ where: { id: reworded.id } })) > 0;
      refuseIf(
        isOut
          ? "Its notice has gone out. Withdraw the decision and make it again, and a new notice will replace that one."
          : null,
      );
    }
    const event: LogEvent = {
      action: "reword-statement",
      summary: `Reworded the statement to the market on ${decision ? `a decision: ${decisionTitle(decision)}` : "the amendment"}`,
      company: decision?.company,
      companyName: decision?.companyName,
      before: worded.statement ?? "None",
      after: input.statement ?? "None",
      details: { decision: decision?.id ?? null },
    };
    return reviseReview(context, review, {
      decisions: decisions.map((other) => (other.id === reworded?.id ? reworded : other)),
      restated: reworded ? undefined : { statement: input.statement },
      events: () => [event],
    });
  },
});
