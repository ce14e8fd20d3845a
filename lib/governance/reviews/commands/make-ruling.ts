import { randomUUID } from "node:crypto";
import { command } from "../../command";
import { checkRuling } from "../../discretion/check-ruling";
import { RulingRequest } from "../../discretion/ruling-request";
import { OnRevision, reason, statement } from "../../fields";
import { describeKnockOn } from "../knock-on";
import type { RulingDecision } from "../manifest";
import { loadForChange, reviseReview } from "../revise-review";
import { signedBy } from "../store-revision";
import { requireNoticeFor } from "../../discretion/consequences";

/** Uses a power that a clause gives. The rules then run again on what it has changed. */
export const makeRuling = command({
  name: "make-ruling",
  permission: "prepare",
  input: OnRevision.extend({ ruling: RulingRequest, reason, statement }),
  async prepare(input, context) {
    const review = await loadForChange(context, input);
    const { ruling, title, company, companyName, replaces } = await checkRuling(
      context.workspace,
      review,
      input.ruling,
    );
    const about = { company, companyName, clause: ruling.clause, reason: input.reason };
    const decision: RulingDecision = {
      id: randomUUID(),
      kind: "ruling",
      ruling,
      title,
      ...about,
      statement: input.statement,
      ...signedBy(context.actor, context.workspace.now()),
    };
    requireNoticeFor(decision, review.rulebook);
    return reviseReview(context, review, {
      decisions: [...review.manifest.decisions.filter((other) => other !== replaces), decision],
      late: ruling.power === "hold-back",
      events(result, before) {
        const effect = describeKnockOn(before, result);
        return [
          ...(replaces
            ? [
                {
                  action: "withdraw-decision" as const,
                  summary: `Withdrew a ruling: ${replaces.title}`,
                  ...about,
                  before: "In force",
                  after: "Replaced",
                  details: { decision: replaces.id },
                },
              ]
            : []),
          {
            action: "make-ruling",
            summary: title,
            ...about,
            ...effect,
            details: { ...effect.details, decision: decision.id, ruling, statement: input.statement },
          },
        ];
      },
    });
  },
});
