import { z } from "zod";
import { packBytes } from "../../../ledger/blobs";
import { counted } from "../../../wording/format";
import { command } from "../../command";
import { recordEvents } from "../../events/record-events";
import { OneFile, readWhole } from "../../imports/read-whole";
import { Refusal } from "../../refusal";

const MAX_EVENTS = 1000;

export const importEvents = command({
  name: "import-events",
  permission: "prepare",
  input: OneFile.extend({ despiteDoubts: z.boolean().optional() }),
  async prepare(input, context) {
    const { file } = input.files;
    const table = await readWhole(context, "announcements", input);
    if (table.rows.length === 0 || table.rows.length > MAX_EVENTS)
      throw new Refusal(
        "invalid",
        `${file.name} has ${counted(table.rows.length, "event")}. A file can hold from 1 to ${counted(MAX_EVENTS, "event")}.`,
      );
    const given = table.rows.map((facts, position) => ({
      facts,
      place: { file: table.file, row: table.rowNumbers[position] ?? 0 },
    }));
    return recordEvents(context.workspace, given, {
      file: packBytes(file.bytes),
      despiteDoubts: input.despiteDoubts,
    });
  },
});
