import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packBytes, saveBlobs } from "../../../ledger/blobs";
import { command } from "../../command";
import { closeMotion } from "../../committees/motion";
import { draftSubject, openDraft } from "../stored-draft";
import { identifier, storableText } from "../../fields";
import { Refusal } from "../../refusal";
import { rulesText } from "../../rulebooks/own-index";

/** Starts a draft, or replaces the text of one. That voids any vote on its launch. */
export const saveDraft = command({
  name: "save-draft",
  permission: "prepare",
  input: z.object({
    name: storableText(200).min(1, "Give the index a name."),
    text: rulesText,
    replaces: z.object({ draftId: identifier, hash: identifier }).optional(),
  }),
  prepare({ name, text, replaces }, { actor }) {
    const blob = packBytes(Buffer.from(text));
    return async (tx, savedAt) => {
      const earlier = replaces && (await openDraft(tx, replaces.draftId, replaces.hash));
      if (earlier?.text === text) throw new Refusal("conflict", "Nothing has changed since it was saved.");
      const id = earlier?.id ?? randomUUID();
      const data = {
        name,
        text,
        savedAt,
        authorIds: [...new Set([...(earlier?.authorIds ?? []), actor.id])],
      };
      await saveBlobs(tx, [blob]);
      await tx.rulebookDraft.upsert({ where: { id }, create: { id, ...data }, update: data });
      await closeMotion(tx, draftSubject(id), "void", savedAt);
      const voids =
        earlier?.motion?.outcome === null ? ", which took its launch back from the committee" : "";
      const event: LogEvent = {
        action: "save-draft",
        summary: `Saved the draft rules of ${name}${voids}`,
        details: { draft: id, file: blob.hash },
      };
      return { events: [event], response: { draftId: id } };
    };
  },
});
