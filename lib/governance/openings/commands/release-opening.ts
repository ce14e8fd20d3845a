import { z } from "zod";
import { type Opening } from "../../../history/opening";
import type { LogEvent } from "../../../ledger/append";
import { nextSeq } from "../../../ledger/read-entries";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { carryMotion, latestMotion } from "../../committees/motion";
import { watchFrom } from "../../events/watch";
import { identifier, previewed } from "../../fields";
import { packReissues, storeIssues } from "../../files/store-issue";
import { managedFamily } from "../../levels/publications";
import { publishNotices, requireAsPreviewed } from "../../notices/publish-notices";
import { describeOpening } from "../describe-opening";
import { planOpening } from "../plan-opening";
import { whyNotOpen } from "../policy";
import { openingSubject, releasedOpening } from "../stored-opening";
import { Refusal, refuseIf } from "../../refusal";
import { requireInUse } from "../../rulebooks/hidden-indices";

/** Makes exactly the opening that the committee approved the start of the index's history. */
export const releaseOpening = command({
  name: "release-opening",
  permission: "release",
  input: z.object({ indexId: identifier, hash: identifier, previewed }),
  async prepare({ indexId: wanted, hash, previewed: seen }, context) {
    const { workspace } = context;
    const family = await managedFamily(context, wanted);
    const indexId = family.id;
    const before = await releasedOpening(workspace.db, indexId);
    const subjectId = openingSubject(indexId, before);
    if ((await latestMotion(workspace.db, subjectId))?.hash !== hash)
      throw new Refusal("conflict", "This has not been put to the committee as it now stands.");
    const opening = await workspace.blobs.json<Opening>(hash);
    refuseIf(await whyNotOpen(workspace.db, opening));
    const replaced = before && (await workspace.blobs.json<Opening>(before.hash));
    const { plan, notices } = await planOpening(workspace, hash);
    requireAsPreviewed(notices, seen);
    const issue = { plan, own: [], reissued: await packReissues(workspace, plan, hash) };

    return async (tx, at) => {
      refuseIf(await whyNotOpen(tx, opening));
      await requireInUse({ ...workspace, db: tx }, family, opening.date);
      const motion = await carryMotion(tx, subjectId, hash, at);
      const { date, month } = opening;
      const seq = await nextSeq(tx);
      await tx.indexOpening.create({
        data: { seq, indexId, series: seriesOf(family), hash, date, month, at },
      });
      // An event from before its day may still be running, as a suspension is.
      await watchFrom(tx, "");
      const issued = await storeIssues(tx, [issue], notices, seq, at);
      await publishNotices(tx, issued.notices, at);
      const event: LogEvent = {
        action: "release-opening",
        summary: replaced ? `Corrected the opening of ${family.name}` : `Brought in ${family.name}`,
        indexId,
        reviewId: subjectId,
        reason: motion.note,
        before: replaced && describeOpening(replaced),
        after: describeOpening(opening),
        details: { hash, approvers: motion.approvers },
      };
      return { events: [event, ...issued.events], response: {} };
    };
  },
});
