import { z } from "zod";
import { ENGINE_VERSION } from "../engine/review-result";
import type { Context } from "../governance/command";
import { checkRuling } from "../governance/discretion/check-ruling";
import { RulingRequest } from "../governance/discretion/ruling-request";
import { identifier } from "../governance/fields";
import { Refusal, refuseIf } from "../governance/refusal";
import { computeResults, type Departures } from "../governance/reviews/compute-results";
import { recordRead } from "../governance/reviews/embargo";
import { findCompany } from "../governance/reviews/find-company";
import { knockOn, type KnockOn } from "../governance/reviews/knock-on";
import type { Review } from "../governance/reviews/load-review";
import { departuresIn, overridesIn } from "../governance/reviews/manifest";
import { overrideFor, whyNotOverride } from "../governance/reviews/policy";
import { loadForChange } from "../governance/reviews/revise-review";
import { loadResult } from "../governance/reviews/stored-result";
import { underToday } from "../governance/reviews/upgrade-review";

const asJson = z.string().transform((text): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
});

/** As it stands in an address: a company to override, a ruling to make or a decision to withdraw. */
export const Proposal = z.object({
  revision: z.string().default(""),
  company: z.string().optional(),
  clause: identifier.optional(),
  ruling: asJson.pipe(RulingRequest).optional(),
  withdraw: identifier.optional(),
});
export type Proposal = z.output<typeof Proposal>;

const WEIGHTS_SHOWN = 100;

/** What would follow from a decision. Stores nothing. */
export async function previewDecision(
  context: Context,
  reviewId: string,
  proposal: Proposal,
): Promise<KnockOn> {
  const review = await loadForChange(context, { reviewId, revisionHash: proposal.revision });
  await recordRead(context, review, "Previewed a decision");
  const departures = await proposed(context, review, proposal);
  const { rulebook, month, manifest } = review;
  const rulesOnly = manifest.engine === ENGINE_VERSION ? manifest.rulesOnly : undefined;
  const computed = await computeResults(
    context,
    { rulebook, month, inputs: manifest.inputs, rulesOnly },
    departures,
  );
  const result = await loadResult(context.workspace.blobs.including(computed.blobs), computed.result);
  return knockOn(await underToday(context.workspace, review), result, WEIGHTS_SHOWN);
}

async function proposed(
  { workspace }: Context,
  review: Review,
  { company, ruling, withdraw, clause = review.rulebook.cites.determination }: Proposal,
): Promise<Departures> {
  const { decisions } = review.manifest;
  const { overrides, rulings } = departuresIn(decisions);
  if (ruling) {
    const { ruling: made, replaces } = await checkRuling(workspace, review, ruling);
    return { overrides, rulings: [...rulings.filter((other) => other !== replaces?.ruling), made] };
  }
  // To name a company that has an override is to ask about withdrawing it.
  const withdrawn = withdraw ?? overridesIn(decisions).find((override) => override.company === company)?.id;
  if (withdrawn !== undefined) {
    if (!decisions.some(({ id }) => id === withdrawn))
      throw new Refusal("not-found", "That decision is not in force.");
    return departuresIn(decisions.filter(({ id }) => id !== withdrawn));
  }
  const outcome = findCompany(review.result, company ?? "");
  refuseIf(whyNotOverride(outcome));
  return {
    rulings,
    overrides: [...overrides, { company: outcome.company, action: overrideFor(outcome), clause }],
  };
}
