import { monthName } from "../../wording/format";
import { command } from "../command";
import { OnRevision, reason } from "../fields";
import { refuseIf } from "../refusal";
import { lockReview } from "../reviews/lock-review";
import { whyNotChange } from "../reviews/policy";
import { loadForChange } from "../reviews/revise-review";
import { closeSubmission, STATE_LABELS } from "../reviews/standing";
import { onRevision } from "../reviews/store-revision";

/** Closes a review that should not have been opened. It stays on the record. */
export const discardReview = command({
  name: "discard-review",
  permission: "prepare",
  input: OnRevision.extend({ reason }),
  async prepare(input, context) {
    const review = await loadForChange(context, input);
    return async (tx, now) => {
      const standing = await lockReview(tx, review);
      refuseIf(whyNotChange(standing, context.actor));
      await closeSubmission(tx, standing, "discarded", now);
      const event = {
        action: "discard-review",
        summary: `Discarded the ${monthName(review.month)} review`,
        reason: input.reason,
        before: STATE_LABELS[standing.state],
        after: STATE_LABELS.discarded,
      };
      return { events: onRevision(review.manifest, input.revisionHash, [event]), response: {} };
    };
  },
});
