import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packBytes, packJson, saveAhead, saveBlobs } from "../../../ledger/blobs";
import { nextSeq } from "../../../ledger/read-entries";
import { command } from "../../command";
import { calendarDate, identifier, uploadedFile } from "../../fields";
import { Mapping } from "../../imports/given-files";
import { managedFamily } from "../../levels/publications";
import { lastParallelLoad, type ParallelState } from "../parallel-store";
import { readParallel } from "../read-parallel";
import { perform } from "../../perform";
import { refuseIf } from "../../refusal";
import { currentRulebook } from "../../rulebooks/current-rulebook";
import { todayOfIndex } from "../../rulebooks/today";

const FILES = ["levels", "constituents"] as const;
const CHOOSE = "Choose a file of levels or of constituents.";

/** Takes the old system's figures, to compare with. Nothing is ever calculated from them. */
export const loadParallelRun = command({
  name: "load-parallel-run",
  permission: "prepare",
  input: z.object({
    indexId: identifier,
    files: z
      .partialRecord(z.enum(FILES), uploadedFile.optional(), CHOOSE)
      .refine((files) => Object.values(files).some(Boolean), CHOOSE),
    mappings: z.partialRecord(z.enum(FILES), Mapping).optional(),
    /** For constituents that do not say their day. */
    date: calendarDate.optional(),
    /** Leaves out all that was loaded before. */
    afresh: z.boolean().optional(),
  }),
  async prepare({ indexId, files, mappings, date, afresh }, context) {
    const { workspace, actor } = context;
    await managedFamily(context, indexId);
    const { name } = await currentRulebook(workspace, indexId);
    const last = await lastParallelLoad(workspace.db, indexId);
    const [levels, constituents] = FILES.map((kind) => {
      const file = files[kind];
      return file && { ...file, mapping: mappings?.[kind] };
    });
    const { state, blobs, summary } = await perform(context, readParallel, {
      ...{ indexId, levels, constituents, date },
      today: await todayOfIndex(workspace, indexId),
      before: last && !afresh ? await workspace.blobs.json<ParallelState>(last.stateHash) : {},
    });
    const stored = packJson(state);
    const uploads = Object.entries(files).flatMap(([kind, file]) =>
      file ? { kind, ...packBytes(file.bytes) } : [],
    );
    const unsaved = await saveAhead(workspace.db, [
      ...blobs,
      ...uploads.map(({ kind: _, ...blob }) => blob),
      stored,
    ]);

    return async (tx, at) => {
      const moved = (await lastParallelLoad(tx, indexId))?.seq !== last?.seq;
      refuseIf(moved ? "Other figures were loaded meanwhile. Load these again." : null);
      await saveBlobs(tx, unsaved);
      await tx.parallelLoad.create({
        data: { seq: await nextSeq(tx), indexId, stateHash: stored.hash, summary, actorName: actor.name, at },
      });
      const event: LogEvent = {
        action: "load-parallel-run",
        summary: `Loaded the old system's figures for ${name}${last && afresh ? ", in place of all before" : ""}`,
        indexId,
        after: summary,
        details: {
          state: stored.hash,
          files: Object.fromEntries(uploads.map(({ kind, hash }) => [kind, hash])),
        },
      };
      return { events: [event], response: { days: Object.keys(state).length } };
    };
  },
});
