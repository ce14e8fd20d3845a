import { z } from "zod";
import { isError } from "../../../intake/problem";
import { readTable } from "../../../intake/read-table";
import { packBytes } from "../../../ledger/blobs";
import { counted } from "../../../wording/format";
import { command } from "../../command";
import { recordEvents } from "../../events/record-events";
import { uploadedFile } from "../../fields";
import { Refusal } from "../../refusal";

const MAX_EVENTS = 1000;

export const importEvents = command({
  name: "import-events",
  permission: "prepare",
  input: z.object({
    dates: z.enum(["dmy", "mdy"]).optional(),
    files: z.object({ file: uploadedFile }, "Choose a file."),
  }),
  prepare({ dates, files: { file } }, { workspace }) {
    const { table, problems } = readTable("announcements", file, { answers: dates && { dates } });
    const errors = problems.filter(isError);
    if (errors.length > 0)
      throw new Refusal(
        "invalid",
        `The file has ${counted(errors.length, "problem")}. Nothing was imported.`,
        errors,
      );
    if (table.rows.length === 0 || table.rows.length > MAX_EVENTS)
      throw new Refusal(
        "invalid",
        `${file.name} has ${counted(table.rows.length, "event")}. A file can hold from 1 to ${counted(MAX_EVENTS, "event")}.`,
      );
    const given = table.rows.map((facts, position) => ({
      facts,
      place: { file: table.file, row: table.rowNumbers[position] ?? 0 },
    }));
    return recordEvents(workspace, given, packBytes(file.bytes));
  },
});
