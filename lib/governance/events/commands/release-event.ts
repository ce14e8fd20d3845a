import { saveBlobs } from "../../../ledger/blobs";
import { nextSeq } from "../../../ledger/read-entries";
import { command } from "../../command";
import { carryMotion } from "../../committees/motion";
import { loadForManager, OnProposal, whyNotRelease } from "../policy";
import { buildTreatmentFiles, planTreatments, type BuiltTreatment } from "../publish-treatment";
import { storeRelease } from "../store-release";
import { pinInputs } from "../treatment-inputs";
import { previewed } from "../../fields";
import { storeIssues } from "../../files/store-issue";
import { publishNotices, requireAsPreviewed } from "../../notices/publish-notices";
import { refuseIf } from "../../refusal";

/** The changes, the notice and the files all come from the one approved treatment. A later release replaces it. */
export const releaseEvent = command({
  name: "release-event",
  permission: "release",
  input: OnProposal.extend({ previewed }),
  async prepare(input, context) {
    const { workspace, actor } = context;
    const { proposal, lock } = await loadForManager(context, input);
    refuseIf(whyNotRelease(proposal, actor));
    const planned = await planTreatments(workspace, [proposal]);
    requireAsPreviewed(planned.notices, input.previewed);
    const { built, issues } = await buildTreatmentFiles(workspace, planned);
    const pinned = await pinInputs(workspace, [proposal]);

    return async (tx, now) => {
      await lock(tx);
      const { approvers: approvedBy, needed: quorum } = await carryMotion(
        tx,
        proposal.id,
        proposal.hash,
        now,
      );
      const seq = await nextSeq(tx);
      await saveBlobs(tx, pinned.blobs);
      const treatment = { ...(built[0] as BuiltTreatment), inputs: pinned.hashes[0] };
      const events = await storeRelease(tx, treatment, { approvedBy, quorum }, seq, now);
      const issued = await storeIssues(tx, issues, planned.notices, seq + events.length - 1, now);
      await publishNotices(tx, issued.notices, now);
      return { events: [...events, ...issued.events], response: {} };
    };
  },
});
