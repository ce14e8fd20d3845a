import { command } from "../command";
import { OnRevision } from "../fields";
import { Refusal } from "../refusal";
import { fromLastRelease, fromSource } from "../reviews/carried-inputs";
import { loadSnapshot } from "../reviews/compute-results";
import { loadRelease } from "../reviews/load-review";
import { latestRelease } from "../reviews/releases";
import { loadForChange, reviseReview } from "../reviews/revise-review";
import { signedBy } from "../reviews/store-revision";
import { joinUploads, NO_UPLOADS, uploadEvents } from "../reviews/take-uploads";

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
    const snapshot = await loadSnapshot(workspace, { securities: inputs.securities });
    const signature = signedBy(actor, workspace.now());
    const last =
      inputs.members?.fromRevision === undefined
        ? null
        : await latestRelease(workspace.db, review.indexId, { lt: review.month });
    const amended = last && last.revisionHash !== inputs.members?.fromRevision;
    const uploads = joinUploads(
      amended ? fromLastRelease(await loadRelease(workspace, last), signature) : NO_UPLOADS,
      await fromSource(workspace, review.rulebook, review.month, snapshot, signature),
    );
    return reviseReview(context, review, { uploads, events: () => uploadEvents(uploads.inputs, inputs) });
  },
});
