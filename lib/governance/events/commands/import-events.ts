import { z } from "zod";
import { packBytes } from "../../../ledger/blobs";
import { counted } from "../../../wording/format";
import { command } from "../../command";
import { readEventFile } from "../read-event-file";
import { recordEvents } from "../record-events";
import { OneFile } from "../../imports/read-whole";
import { perform } from "../../perform";
import { Refusal } from "../../refusal";

const MAX_EVENTS = 20_000;

/** A file may cover the whole market. Only a row about a line that some index holds or has in reserve can keep it out. */
export const importEvents = command({
  name: "import-events",
  permission: "prepare",
  input: OneFile.extend({ despiteDoubts: z.boolean().optional() }),
  async prepare({ files: { file }, dates, despiteDoubts }, context) {
    const { given, faulty } = await perform(context, readEventFile, {
      ...file,
      mapping: { answers: dates ? { dates } : {} },
    });
    if (given.length + faulty.length === 0 || given.length > MAX_EVENTS)
      throw new Refusal(
        "invalid",
        `${file.name} has ${counted(given.length, "event")}. A file can hold from 1 to ${counted(MAX_EVENTS, "event")}.`,
      );
    return recordEvents(context.workspace, given, { file: packBytes(file.bytes), faulty, despiteDoubts });
  },
});
