import { z } from "zod";
import { isError, Problems } from "../../intake/problem";
import { readDailyFigures, readDividends, readForwards } from "../../intake/read-daily";
import { packBytes, packJson, saveBlobs } from "../../ledger/blobs";
import { dateOfDay } from "../../market/calendar-date";
import { dividendFigures } from "../../market/dividend-figures";
import type { DailyFigures } from "../../market/panel";
import { counted, day } from "../../wording/format";
import { command } from "../command";
import { DAILY_FILES, dailyState, lastLoad, type DailyKind } from "../daily-data/daily-store";
import type { LoadSummary } from "../daily-data/load-summary";
import { mergeDaily } from "../daily-data/merge-daily";
import { calendarDate, uploadedFile } from "../fields";
import { Mapping } from "../imports/given-files";
import { Refusal, refuseIf } from "../refusal";

const LISTED = 200;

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
  async prepare({ files, mappings, date }, { workspace, actor }) {
    const problems = new Problems();
    const given: Partial<Record<DailyKind, DailyFigures>> = {};
    const uploads = DAILY_FILES.flatMap((kind) => {
      const file = files[kind];
      if (!file) return [];
      const source = { ...file, mapping: mappings?.[kind] };
      if (kind === "dividends") Object.assign(given, dividendFigures(readDividends([source], problems)));
      else if (kind === "forwards") given[kind] = readForwards(source, problems, date);
      else given[kind] = readDailyFigures(kind, [source], problems, { date });
      return { kind, name: file.name, blob: packBytes(file.bytes) };
    });
    const errors = problems.list().filter(isError);
    if (errors.length > 0)
      throw new Refusal(
        "invalid",
        `The files have ${counted(errors.length, "problem")}. Nothing was loaded.`,
        errors,
      );
    const read = uploads.map(({ kind, name, blob }) => {
      const days = [...(given[kind] ?? [])].sort(([a], [b]) => a - b);
      const [first, last] = [days[0], days.at(-1)];
      if (!first || !last) throw new Refusal("invalid", `${name} holds no figure. Nothing was loaded.`);
      const figures = days.reduce((count, [, row]) => count + row.size, 0);
      return { kind, name, hash: blob.hash, figures, from: dateOfDay(first[0]), to: dateOfDay(last[0]) };
    });

    const before = await dailyState(workspace);
    const { state, blobs, added, corrections } = await mergeDaily(workspace, before.state, given);
    const stored = packJson(state);
    const corrected = corrections.length;
    const summary: LoadSummary = {
      files: read,
      added,
      corrected,
      corrections: corrections.slice(0, LISTED),
      warnings: problems.list().slice(0, LISTED),
    };

    return async (tx, at) => {
      refuseIf(
        (await lastLoad(tx)) === before.seq
          ? null
          : "Other daily data was loaded meanwhile. Load this again.",
      );
      await saveBlobs(tx, [...uploads.map(({ blob }) => blob), ...blobs, stored]);
      const seq = before.seq + 1;
      const author = { actorId: actor.id, actorName: actor.name };
      await tx.dailyLoad.create({
        data: { seq, at, ...author, stateHash: stored.hash, summary: JSON.stringify(summary) },
      });
      const event = {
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
