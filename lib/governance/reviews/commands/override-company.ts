import { randomUUID } from "node:crypto";
import { z } from "zod";
import { OVERRIDE_ACTIONS } from "../../../engine/review-input";
import { overrideBasis } from "../../../rulebook/powers";
import { OVERRIDE_LABELS } from "../../../wording/explain-verdict";
import { command } from "../../command";
import { whyNotUnderClause } from "../../discretion/check-override";
import { identifier, OnRevision, reason, statement } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { findCompany } from "../find-company";
import { describeMove } from "../knock-on";
import type { OverrideDecision } from "../manifest";
import { overrideFor, whyNotOverride } from "../policy";
import { loadForChange, reviseReview } from "../revise-review";
import { signedBy } from "../store-revision";
import { requireNoticeFor } from "../../discretion/consequences";

export const overrideCompany = command({
  name: "override-company",
  permission: "prepare",
  input: OnRevision.extend({
    company: identifier,
    action: z.enum(OVERRIDE_ACTIONS),
    clause: identifier,
    reason,
    statement,
  }),
  async prepare(input, context) {
    const review = await loadForChange(context, input);
    const { company, action, clause } = input;
    const outcome = findCompany(review.result, company);
    refuseIf(whyNotOverride(outcome));
    if (action !== overrideFor(outcome)) {
      const fitting = OVERRIDE_LABELS[overrideFor(outcome)].verb.toLowerCase();
      throw new Refusal(
        "invalid",
        `The override that would change the outcome for ${outcome.name} is "${fitting}".`,
      );
    }
    if (!Object.hasOwn(review.rulebook.clauses, clause))
      throw new Refusal("invalid", `The rulebook has no clause ${clause}.`);

    refuseIf(whyNotUnderClause(review.rulebook, clause, outcome));
    const basis = overrideBasis(review.rulebook, clause);
    const about = { company, companyName: outcome.name, clause, reason: input.reason };
    const override: OverrideDecision = {
      id: randomUUID(),
      kind: "override",
      action,
      ...about,
      statement: input.statement,
      ...signedBy(context.actor, context.workspace.now()),
    };
    requireNoticeFor(override, review.rulebook);
    return reviseReview(context, review, {
      decisions: [...review.manifest.decisions, override],
      events(result, before) {
        const move = describeMove(company, before, result);
        const details = { ...move.details, decision: override.id, action, basis, statement: input.statement };
        return [
          {
            action: "override",
            summary: `${OVERRIDE_LABELS[action].done} ${outcome.name}`,
            ...about,
            ...move,
            after: basis === "power" ? move.after : `${move.after}. It sets no precedent`,
            details,
          },
        ];
      },
    });
  },
});
