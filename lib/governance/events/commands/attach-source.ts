import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packBytes, saveAhead, saveBlobs } from "../../../ledger/blobs";
import { command } from "../../command";
import { eventNumber } from "../policy";
import { readEvent } from "../stored-event";
import { attachment } from "../../fields";
import { Refusal } from "../../refusal";

/** Gives an event the document in which it was announced. One that it replaces stays named in the log. */
export const attachSource = command({
  name: "attach-source",
  permission: "prepare",
  input: z.object({ eventId: eventNumber, files: attachment }),
  async prepare({ eventId, files: { file } }, { workspace }) {
    if (!file) throw new Refusal("invalid", "Choose a file.");
    await readEvent(workspace.db, eventId);
    const blob = packBytes(file.bytes);
    const unsaved = await saveAhead(workspace.db, [blob]);
    return async (tx) => {
      const { id, title, company, source } = await readEvent(tx, eventId);
      await saveBlobs(tx, unsaved);
      await tx.marketEvent.update({ where: { id }, data: { sourceName: file.name, sourceHash: blob.hash } });
      const event: LogEvent = {
        action: "attach-source",
        summary: `Gave event ${id}, “${title}”, its source document`,
        company: company || null,
        before: source?.name,
        after: file.name,
        details: { event: id, source: blob.hash },
      };
      return { events: [event], response: {} };
    };
  },
});
