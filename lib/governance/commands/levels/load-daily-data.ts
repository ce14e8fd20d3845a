import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packJson, saveAhead, saveBlobs } from "../../../ledger/blobs";
import { latestDayBegun } from "../../../market/time-zone";
import { counted, day } from "../../../wording/format";
import { watchFrom } from "../../events/watch";
import { command } from "../../command";
import { DAILY_FILES, dailyState, lastLoad } from "../../daily-data/daily-store";
import { lineCurrencies } from "../../daily-data/line-currencies";
import { readDaily } from "../../daily-data/read-daily-files";
import { calendarDate, uploadedFile } from "../../fields";
import { Mapping } from "../../imports/given-files";
import { perform } from "../../perform";
import { refuseIf } from "../../refusal";

/** Adds to the daily history that all indices share. It changes no published level. */
export const loadDailyData = command({
  name: "load-daily-data",
  permission: "prepare",
  input: z.object({
    files: z
      .partialRecord(z.enum(DAILY_FILES), uploadedFile.optional(), "Choose at least one file.")
      .refine((files) => Object.values(files).some(Boolean), "Choose at least one file."),
    mappings: z.partialRecord(z.enum(DAILY_FILES), Mapping).optional(),
    /** For a file of one day's figures that does not say which. */
    date: calendarDate.optional(),
  }),
  async prepare(input, context) {
    const { workspace, actor } = context;
    const before = await dailyState(workspace);
    const { state, blobs, summary } = await perform(context, readDaily, {
      ...input,
      latest: latestDayBegun(workspace.now()),
      currencies: input.files.prices || input.files.dividends ? await lineCurrencies(workspace) : undefined,
      before: before.state,
    });
    const { files: read, added, corrected } = summary;
    const stored = packJson(state);
    context.report?.("Saving");
    const unsaved = await saveAhead(workspace.db, [...blobs, stored]);

    return async (tx, at) => {
      refuseIf(
        (await lastLoad(tx)) === before.seq
          ? null
          : "Other daily data was loaded meanwhile. Load this again.",
      );
      await saveBlobs(tx, unsaved);
      for (const { kind, from } of read) if (kind === "prices" || kind === "fx") await watchFrom(tx, from);
      const seq = before.seq + 1;
      const author = { actorId: actor.id, actorName: actor.name };
      await tx.dailyLoad.create({
        data: { seq, at, ...author, stateHash: stored.hash, summary: JSON.stringify(summary) },
      });
      const event: LogEvent = {
        action: "load-daily-data",
        summary: `Loaded daily data: ${counted(added, "new figure")}${corrected > 0 ? ` and ${counted(corrected, "correction")}` : ""}`,
        after: read.map(({ name, from, to }) => `${name}, ${day(from)} to ${day(to)}`).join("; "),
        details: {
          load: seq,
          state: stored.hash,
          files: Object.fromEntries(read.map(({ kind, hash }) => [kind, hash])),
        },
      };
      return { events: [event], response: { load: seq, added, corrected } };
    };
  },
});
