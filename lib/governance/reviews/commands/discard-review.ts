import type { LogEvent } from "../../../ledger/append";
import { monthName } from "../../../wording/format";
import { command } from "../../command";
import { OnRevision, reason } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { lockReview } from "../lock-review";
import { whyNotChange } from "../policy";
import { loadForChange } from "../revise-review";
import { STAGE_LABELS } from "../stage";
import { closeSubmission } from "../standing";
import { onRevision } from "../store-revision";

/** Closes a review, or an amendment, that should not have been opened. It stays on the record. */
export const discardReview = command({
  name: "discard-review",
  permission: "prepare",
  input: OnRevision.extend({ reason }),
  async prepare(input, context) {
    const loaded = await loadForChange(context, input);
    return async (tx, now) => {
      const review = await lockReview(tx, loaded);
      const { id, releasedHash, manifest } = review;
      refuseIf(whyNotChange(review, context.actor));
      if (!releasedHash && review.publications.length > 0)
        throw new Refusal("conflict", "The review has been announced, so it must be revised or released.");

      const state = releasedHash ? "released" : "discarded";
      await closeSubmission(tx, review, state, now);
      if (releasedHash) await tx.review.update({ where: { id }, data: { revisionHash: releasedHash } });
      const event: LogEvent = {
        action: "discard-review",
        summary: `Discarded the ${releasedHash ? "amendment of the " : ""}${monthName(review.month)} review`,
        reason: input.reason,
        before: STAGE_LABELS[review.stage],
        after: STAGE_LABELS[state],
      };
      return { events: onRevision(manifest, input.revisionHash, [event]), response: {} };
    };
  },
});
