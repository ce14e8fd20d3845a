import { command } from "../../command";
import { identifier, OnRevision, reason } from "../../fields";
import { Refusal } from "../../refusal";
import { describeKnockOn, describeMove } from "../knock-on";
import { loadForChange, reviseReview } from "../revise-review";

export const withdrawDecision = command({
  name: "withdraw-decision",
  permission: "prepare",
  input: OnRevision.extend({ decisionId: identifier, reason }),
  async prepare(input, context) {
    const review = await loadForChange(context, input);
    const { decisions } = review.manifest;
    const decision = decisions.find(({ id }) => id === input.decisionId);
    if (!decision) throw new Refusal("not-found", "That decision is not in force.");

    const { company, companyName, clause } = decision;
    const about = {
      action: "withdraw-decision",
      company,
      companyName,
      clause,
      reason: input.reason,
    } as const;
    return reviseReview(context, review, {
      decisions: decisions.filter((other) => other !== decision),
      late: decision.kind === "ruling" && decision.ruling.power === "hold-back",
      events(result, before) {
        if (decision.kind === "ruling") {
          const effect = describeKnockOn(before, result);
          return [
            {
              ...about,
              summary: `Withdrew a ruling: ${decision.title}`,
              ...effect,
              details: { ...effect.details, decision: decision.id },
            },
          ];
        }
        if (decision.kind !== "override") {
          const summary = `Withdrew the ${decision.kind} of the ${decision.title}`;
          return [
            { ...about, summary, before: "In force", after: "Withdrawn", details: { decision: decision.id } },
          ];
        }
        const move = describeMove(decision.company, before, result);
        const summary = `Withdrew the override of ${decision.companyName}`;
        return [{ ...about, summary, ...move, details: { ...move.details, decision: decision.id } }];
      },
    });
  },
});
