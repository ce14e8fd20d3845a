import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { upgradeName } from "../../../wording/explain-upgrade";
import { command } from "../../command";
import { identifier, previewed } from "../../fields";
import { savePublication } from "../publications";
import { guardAgainstChange } from "../publish-drafts";
import { recalculationSubject, requireRecalculation } from "../recalculation";
import { recalculationNotice } from "../recalculation-notice";
import { carryMotion, latestMotion } from "../../committees/motion";
import { publishNotices, requireAsPreviewed } from "../../notices/publish-notices";
import { refuseIf } from "../../refusal";
import { prepareRestatedFiles } from "../../trackers/reissue";

/** Publishes exactly the levels that the committee approved, as a new version, with a notice. The old one is kept. */
export const releaseRecalculation = command({
  name: "release-recalculation",
  permission: "release",
  input: z.object({ indexId: identifier, hash: identifier, previewed }),
  async prepare({ indexId, hash, previewed: seen }, context) {
    const unchanged = await guardAgainstChange(context.workspace.db);
    const due = await requireRecalculation(context, indexId, hash);
    const { family, last, series, inputs } = due;
    const voted = await latestMotion(context.workspace.db, recalculationSubject(last));
    const notices = [await recalculationNotice(context.workspace, due, voted?.statement)];
    requireAsPreviewed(notices, seen);
    const reissue = await prepareRestatedFiles(context.workspace, due);

    return async (tx, at) => {
      const motion = await carryMotion(tx, recalculationSubject(last), hash, at);
      refuseIf(motion.id === voted?.id ? null : "It has just been put to the committee again. Check it.");
      await unchanged(tx);
      const { version, engine } = await savePublication(tx, { ...due, motionId: motion.id }, last, {
        actor: context.actor,
        at,
      });
      await publishNotices(tx, notices, at);
      const event: LogEvent = {
        action: "release-recalculation",
        summary: `Released “${motion.title}”${due.upgrade ? `, ${due.upgrade.alone ? "all" : "partly"} owing to the ${upgradeName(due.upgrade)}` : ""}`,
        indexId: family.id,
        reason: motion.note,
        before: `Version ${last.version}`,
        after: `Version ${version}`,
        details: {
          hash,
          version,
          engine,
          series: series.seriesHash,
          inputs: inputs.hash,
          approvers: motion.approvers,
          quorum: motion.needed,
          files: await reissue(tx, at),
        },
      };
      return { events: [event], response: { version } };
    };
  },
});
