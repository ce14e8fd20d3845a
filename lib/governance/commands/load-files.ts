import { command } from "../command";
import { files, OnRevision } from "../fields";
import { Refusal } from "../refusal";
import { loadForChange, reviseReview } from "../reviews/revise-review";
import { signedBy } from "../reviews/store-revision";
import { takeUploads, uploadEvents } from "../reviews/take-uploads";

/** Adds inputs to an open review, or replaces them. Overrides stay in force. */
export const loadFiles = command({
  name: "load-files",
  permission: "prepare",
  input: OnRevision.extend({
    files: files.refine((given) => Object.keys(given).length > 0, "Choose a file to load."),
  }),
  async prepare(input, context) {
    const review = await loadForChange(context, input);
    const { inputs } = review.manifest;
    if (input.files.members && inputs.members?.fromReview) {
      throw new Refusal(
        "invalid",
        "This review starts from the last released membership, which cannot be replaced.",
      );
    }
    const uploads = takeUploads(input.files, signedBy(context.actor, context.workspace.now()));
    return reviseReview(context, review, { uploads, events: () => uploadEvents(uploads.inputs, inputs) });
  },
});
