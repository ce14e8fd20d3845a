import { z } from "zod";
import { command } from "../../command";
import { closeMotion } from "../../committees/motion";
import { draftSubject, openDraft } from "../stored-draft";
import { identifier } from "../../fields";

export const discardDraft = command({
  name: "discard-draft",
  permission: "prepare",
  input: z.object({ draftId: identifier }),
  prepare:
    ({ draftId: id }) =>
    async (tx, discardedAt) => {
      const { name } = await openDraft(tx, id);
      await tx.rulebookDraft.update({ where: { id }, data: { discardedAt } });
      await closeMotion(tx, draftSubject(id), "void", discardedAt);
      return {
        events: [
          {
            action: "discard-draft",
            summary: `Discarded the draft rules of ${name}`,
            details: { draft: id },
          },
        ],
        response: {},
      };
    },
});
