import type { Context } from "../governance/command";
import { refuseIf } from "../governance/refusal";
import { decidedResult, loadSnapshot } from "../governance/reviews/compute-results";
import { findCompany } from "../governance/reviews/find-company";
import { knockOn, type KnockOn } from "../governance/reviews/knock-on";
import { overridesIn } from "../governance/reviews/manifest";
import { overrideFor, whyNotOverride } from "../governance/reviews/policy";
import { loadForChange } from "../governance/reviews/revise-review";

/** What would follow from overriding a company or, if it has an override, from withdrawing that. Stores nothing. */
export async function previewOverride(
  context: Context,
  on: { reviewId: string; revisionHash: string },
  company: string,
): Promise<KnockOn> {
  const review = await loadForChange(context, on);
  const outcome = findCompany(review.result, company);
  const inForce = overridesIn(review.manifest.decisions);
  const others = inForce.filter((override) => override.company !== company);
  const withdrawing = others.length < inForce.length;
  if (!withdrawing) refuseIf(whyNotOverride(outcome));

  const proposed = { company, action: overrideFor(outcome), clause: review.rulebook.cites.determination };
  const snapshot = await loadSnapshot(context.workspace, review.manifest.inputs);
  return knockOn(
    review.result,
    decidedResult(review.rulebook, review.month, snapshot, withdrawing ? others : [...others, proposed]),
  );
}
