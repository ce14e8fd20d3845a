import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packBytes, saveBlobs } from "../../../ledger/blobs";
import { command } from "../../command";
import { attachment, identifier, storableText } from "../../fields";
import { Refusal } from "../../refusal";
import { decisionTitle } from "../compare-revisions";
import { loadAsInsider } from "../embargo";
import { onRevision } from "../store-revision";

/** A comment on a decision, or on the review as a whole, with any evidence. It changes no revision and voids no vote. */
export const addRemark = command({
  name: "add-remark",
  permission: "discuss",
  input: z.object({
    reviewId: identifier,
    decisionId: identifier.optional(),
    text: storableText(4000).min(1, "Write a comment."),
    files: attachment,
  }),
  async prepare({ reviewId, decisionId, text, files: { file } }, context) {
    const { manifest, revisionHash } = await loadAsInsider(context, { reviewId });
    const decision = manifest.decisions.find(({ id }) => id === decisionId);
    if (decisionId !== undefined && !decision)
      throw new Refusal("not-found", "That decision is not in force.");
    const blob = file && packBytes(file.bytes);

    return async (tx, now) => {
      if (blob) await saveBlobs(tx, [blob]);
      const id = randomUUID();
      await tx.remark.create({
        data: {
          id,
          reviewId,
          subjectId: decisionId ?? reviewId,
          authorId: context.actor.id,
          text,
          fileName: file?.name,
          fileHash: blob?.hash,
          at: now,
        },
      });
      const event: LogEvent = {
        action: "add-remark",
        summary: `${file ? "Attached evidence to" : "Commented on"} ${decision ? `a decision: ${decisionTitle(decision)}` : "the review"}`,
        company: decision?.company,
        companyName: decision?.companyName,
        clause: decision?.clause,
        reason: text,
        after: file?.name,
        details: { remark: id, decision: decisionId ?? null, file: blob?.hash ?? null },
      };
      return { events: onRevision(manifest, revisionHash, [event]), response: {} };
    };
  },
});
