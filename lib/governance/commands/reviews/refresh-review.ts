import { command } from "../../command";
import { OnRevision } from "../../fields";
import { Refusal } from "../../refusal";
import { carryAgain } from "../../reviews/carried-inputs";
import { whyInputsMoved } from "../../reviews/releases";
import { loadForChange, reviseReview } from "../../reviews/revise-review";
import { signedBy } from "../../reviews/store-revision";
import { NO_UPLOADS, uploadEvents } from "../../reviews/take-uploads";

/** Computes a stale review again on what it now depends on. */
export const refreshReview = command({
  name: "refresh-review",
  permission: "prepare",
  input: OnRevision,
  async prepare(input, context) {
    const { workspace, actor } = context;
    const review = await loadForChange(context, input);
    if (!review.stale) throw new Refusal("conflict", "The review is up to date.");
    const { inputs } = review.manifest;
    const signature = signedBy(actor, workspace.now());
    const uploads = await carryAgain(workspace, review, NO_UPLOADS, signature);
    const onlyUpgrade = !(await whyInputsMoved(workspace.db, review));
    return reviseReview(context, review, {
      uploads,
      onlyUpgrade,
      events: () => (onlyUpgrade ? [] : uploadEvents(uploads.inputs, inputs)),
    });
  },
});
