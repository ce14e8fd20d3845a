import type { Context } from "../command";
import { perform } from "../perform";
import type { Review } from "./load-review";
import { departuresIn } from "./manifest";
import { whyNotChange } from "./policy";
import { isLargeReview, warmEngine } from "./run-engine";

/**
 * Screening a large review takes seconds, and the engine's thread holds only the last one. So it starts on this one
 * while someone who could decide is still reading.
 */
export async function expectDecision({ workspace, actor }: Context, review: Review): Promise<void> {
  const { rulebook, month, manifest } = review;
  const { inputs, rulesOnly, decisions } = manifest;
  if (!workspace.threads || !isLargeReview(manifest) || whyNotChange(review, actor)) return;
  await perform({ workspace }, warmEngine, {
    rulebook,
    month,
    inputs,
    rulesOnly,
    ...departuresIn(decisions),
  });
}
