import { command } from "../../command";
import { OnRevision } from "../../fields";
import { Refusal } from "../../refusal";
import { carryAgain } from "../carried-inputs";
import { whyCarriedMoved, whyInputsMoved } from "../releases";
import { loadForChange, reviseReview } from "../revise-review";
import { signedBy } from "../store-revision";
import { joinUploads, NO_UPLOADS, uploadEvents } from "../take-uploads";
import { carryCorrections, correctionsStanding } from "../../discretion/carry-corrections";
import { storeInputs, storeInputsFor, whyStoreMoved } from "../store-inputs";
import { upgradeDue } from "../upgrade-review";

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
    const wanted = (await whyStoreMoved(workspace.db, review)) ? storeInputsFor(review.rulebook, inputs) : [];
    const stored = await storeInputs(context, review.rulebook, review.month, wanted, signature);
    for (const name of wanted) if (inputs[name] && !stored.inputs[name]) stored.inputs[name] = undefined;
    if ("securities" in stored.inputs && !stored.inputs.securities)
      throw new Refusal(
        "conflict",
        "The market data no longer has securities for its cut-off. Load them, or give the review a file of its own.",
      );

    // Capping prices alone move no rank, so what was accepted and waived then stands.
    const carries =
      wanted.length === 0 ||
      (stored.inputs.securities ?? inputs.securities)?.table !== inputs.securities?.table ||
      Boolean(upgradeDue(review.manifest) ?? (await whyCarriedMoved(workspace.db, review)));
    const uploads = joinUploads(
      stored,
      carries ? await carryAgain(workspace, review, stored, signature) : NO_UPLOADS,
    );
    // A correction stands for as long as the store has the figure that it replaced.
    const kept = await correctionsStanding(workspace, review, stored);
    const { decisions, events } = await carryCorrections(workspace, review, kept.moved, kept.ids);
    const onlyUpgrade = !(await whyInputsMoved(workspace.db, review));
    return reviseReview(context, review, {
      uploads,
      decisions,
      onlyUpgrade,
      events: () => (onlyUpgrade ? [] : [...uploadEvents(uploads.inputs, inputs), ...events]),
    });
  },
});
