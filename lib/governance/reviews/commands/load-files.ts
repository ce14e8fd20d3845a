import { z } from "zod";
import { declaredBy } from "../../../rulebook/columns";
import { dayOfInput } from "../../../snapshot/input-day";
import { day } from "../../../wording/format";
import { INPUT_TITLES } from "../../../wording/input-names";
import { command } from "../../command";
import { STORE_INPUTS } from "../../daily-data/review-tables";
import { carryCorrections } from "../../discretion/carry-corrections";
import { identifier, OnRevision } from "../../fields";
import { filesByInput, GivenFiles } from "../../imports/given-files";
import { perform } from "../../perform";
import { Refusal } from "../../refusal";
import { carryAgain } from "../carried-inputs";
import { loadForChange, reviseReview } from "../revise-review";
import { storeInputs } from "../store-inputs";
import { signedBy } from "../store-revision";
import { joinUploads, NO_UPLOADS, packUploads, uploadEvents } from "../take-uploads";
import { currentRulebook } from "../../rulebooks/current-rulebook";

/** Adds inputs to an open review, or replaces them. Overrides stay in force, and so do the corrections in `keep`. */
export const loadFiles = command({
  name: "load-files",
  permission: "prepare",
  input: OnRevision.extend({
    ...GivenFiles.shape,
    keep: z.array(identifier).optional(),
    /** Inputs to take from the store of market data instead. */
    fromStore: z.array(z.enum(STORE_INPUTS)).optional(),
  }).refine(
    ({ files, fromStore }) => Object.values(files).some(Boolean) || fromStore?.length,
    "Choose a file to load.",
  ),
  async prepare(input, context) {
    const { workspace, actor } = context;
    const review = await loadForChange(context, input);
    const { inputs } = review.manifest;
    const files = filesByInput(input);
    if (files.members && inputs.members?.fromReview)
      throw new Refusal(
        "invalid",
        "This review starts from the last released membership, which cannot be replaced.",
      );

    const signature = signedBy(actor, workspace.now());
    const { fromStore = [] } = input;
    const stored = await storeInputs(context, review.rulebook, review.month, fromStore, signature);
    const lacking = fromStore.find((name) => !stored.inputs[name]);
    if (lacking)
      throw new Refusal(
        "conflict",
        `The market data has no ${INPUT_TITLES[lacking].toLowerCase()} as of ${day(dayOfInput(lacking, review.result.dates))}.`,
      );
    const { dates } = review.result;
    // The columns of newer rules are read too, because the review cannot move to those without them.
    const { columns } = await currentRulebook(workspace, review.indexId, dates.effective);
    const declared = declaredBy({ ...review.rulebook, columns: { ...columns, ...review.rulebook.columns } });
    const given = joinUploads(
      stored,
      await perform(context, packUploads, { files, signature, dates, declared }),
    );
    const uploads = joinUploads(
      given,
      given.inputs.securities ? await carryAgain(workspace, review, given, signature) : NO_UPLOADS,
    );
    const { decisions, lapsed, events } = await carryCorrections(workspace, review, uploads, input.keep);
    const commit = await reviseReview(context, review, {
      uploads,
      decisions,
      events: () => [...uploadEvents(uploads.inputs, inputs), ...events],
    });
    return async (tx, now) => {
      const done = await commit(tx, now);
      if (lapsed.length > 0) done.response.lapsedCorrections = lapsed.map(({ id, title }) => ({ id, title }));
      return done;
    };
  },
});
