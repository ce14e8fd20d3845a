import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { describeIndex } from "../../../wording/explain-rulebook";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { putMotion } from "../../committees/motion";
import { draftPath, draftSubject, openDraft } from "../stored-draft";
import { identifier, reason } from "../../fields";
import { Refusal } from "../../refusal";
import { DRAFT_RULES, readOwnRulebook, requireRoomFor } from "../../rulebooks/own-index";

/** Puts a draft to the committee of its series. Adopting rules takes the higher quorum, as changing them does. */
export const proposeLaunch = command({
  name: "propose-launch",
  permission: "prepare",
  input: z.object({ draftId: identifier, hash: identifier, reason }),
  async prepare({ draftId, hash, reason: note }, context) {
    const { workspace, actor } = context;
    const { text } = await openDraft(workspace.db, draftId, hash);
    const rulebook = await readOwnRulebook(context, DRAFT_RULES, text);
    const series = seriesOf(rulebook);

    return async (tx, now) => {
      const { authorIds, motion } = await openDraft(tx, draftId, hash);
      if (motion?.outcome === null) throw new Refusal("conflict", "It is before the committee already.");
      await requireManager(tx, series, actor);
      await requireRoomFor({ ...workspace, db: tx }, rulebook, DRAFT_RULES);
      const title = `Launch of ${rulebook.name}`;
      const preparerIds = [...new Set([...authorIds, actor.id])];
      const terms = {
        subjectId: draftSubject(draftId),
        path: draftPath(draftId),
        indexId: null,
        departs: true,
        needsChair: false,
      };
      await putMotion(
        tx,
        { kind: "launch", ...terms, series, title, hash, note, preparerIds, byId: actor.id },
        now,
      );
      const event: LogEvent = {
        action: "propose-launch",
        summary: `Proposed the launch of ${rulebook.name}`,
        reason: note,
        after: describeIndex(rulebook),
        details: { draft: draftId, file: hash, series },
      };
      return { events: [event], response: {} };
    };
  },
});
