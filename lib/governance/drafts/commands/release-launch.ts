import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { describeIndex } from "../../../wording/explain-rulebook";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { carryMotion } from "../../committees/motion";
import { draftSubject, openDraft } from "../stored-draft";
import { identifier } from "../../fields";
import { DRAFT_RULES, readOwnRulebook, storeOwnIndex } from "../../rulebooks/own-index";

/** Makes exactly the draft that the committee approved an index. */
export const releaseLaunch = command({
  name: "release-launch",
  permission: "release",
  input: z.object({ draftId: identifier, hash: identifier }),
  async prepare({ draftId, hash }, context) {
    const { workspace, actor } = context;
    const { text } = await openDraft(workspace.db, draftId, hash);
    const rulebook = await readOwnRulebook(context, DRAFT_RULES, text);
    const indexId = rulebook.id;

    return async (tx, now) => {
      await openDraft(tx, draftId, hash);
      await requireManager(tx, seriesOf(rulebook), actor);
      const { approvers } = await carryMotion(tx, draftSubject(draftId), hash, now);
      await storeOwnIndex({ ...workspace, db: tx }, rulebook, `${indexId}.yaml`, text);
      await tx.rulebookDraft.update({ where: { id: draftId }, data: { indexId } });
      const event: LogEvent = {
        action: "release-launch",
        summary: `Launched the index ${rulebook.name}`,
        indexId,
        after: describeIndex(rulebook),
        details: { draft: draftId, file: hash, approvedBy: approvers },
      };
      return { events: [event], response: { indexId } };
    };
  },
});
