import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packBytes, saveBlobs } from "../../../ledger/blobs";
import { command } from "../../command";
import { whyNotManage } from "../../committees/committee";
import { attachment, identifier, reason, storableText } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { readRuleChange } from "../rule-changes";

/** Who was asked about a proposed change and what they said, or why nobody was. */
export const recordConsultation = command({
  name: "record-consultation",
  permission: "prepare",
  input: z.object({
    changeId: identifier,
    party: storableText(200).min(1, "Say who was consulted."),
    response: reason,
    files: attachment,
  }),
  prepare({ changeId, party, response, files: { file } }, { actor }) {
    const blob = file && packBytes(file.bytes);
    return async (tx, now) => {
      const { committee, state, title, indexId } = await readRuleChange(tx, changeId);
      refuseIf(whyNotManage(committee, actor));
      if (state !== "proposed") throw new Refusal("conflict", `The proposal has been ${state}.`);
      if (blob) await saveBlobs(tx, [blob]);
      const text = `${party}: ${response}`;
      await tx.remark.create({
        data: {
          id: randomUUID(),
          subjectId: changeId,
          authorId: actor.id,
          text,
          fileName: file?.name,
          fileHash: blob?.hash,
          at: now,
        },
      });
      const event: LogEvent = {
        action: "record-consultation",
        summary: `Recorded a consultation on “${title}”`,
        indexId,
        reason: text,
        after: file?.name,
        details: { change: changeId, file: blob?.hash ?? null },
      };
      return { events: [event], response: {} };
    };
  },
});
