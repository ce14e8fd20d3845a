import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { latestDayBegun } from "../../../market/time-zone";
import { declaredByAny } from "../../../rulebook/columns";
import { day } from "../../../wording/format";
import { whatLoadBrought } from "../../../wording/market-data";
import { command } from "../../command";
import { DAILY_FILES, dailyState } from "../daily-store";
import { lineCurrencies } from "../line-currencies";
import { readDaily } from "../read-daily-files";
import { prepareLoad } from "../save-load";
import { calendarDate, uploadedFile } from "../../fields";
import { Mapping } from "../../imports/given-files";
import { perform } from "../../perform";
import { listedRulebooks } from "../../rulebooks/current-rulebook";

const field = z
  .string()
  .regex(
    new RegExp(`^(${DAILY_FILES.join("|")})(\\.[1-9]\\d{0,3})?$`),
    "Name each file's field after what it holds, as in prices and prices.2.",
  );

/** Adds to the market data that all indices share. It changes no published level. */
export const loadDailyData = command({
  name: "load-daily-data",
  permission: "prepare",
  input: z.object({
    files: z
      .record(field, uploadedFile.optional(), {
        error: ({ code }) =>
          code === "invalid_type" ? "Choose at least one file." : `A load takes ${DAILY_FILES.join(", ")}.`,
      })
      .refine((files) => Object.values(files).some(Boolean), "Choose at least one file."),
    /** By the same fields. That of a kind's first file stands for its others too. */
    mappings: z.record(field, Mapping).optional(),
    /** For a file of one day's figures that does not say which. */
    date: calendarDate.optional(),
  }),
  async prepare({ files: sent, mappings = {}, date }, context) {
    const { workspace } = context;
    const declared = sent.securities && declaredByAny(await listedRulebooks(workspace));
    const files = DAILY_FILES.flatMap((kind) =>
      Object.entries(sent)
        .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
        .flatMap(([key, file]) =>
          file && key.split(".")[0] === kind
            ? {
                ...file,
                kind,
                key,
                mapping:
                  declared && kind === "securities"
                    ? { ...(mappings[key] ?? mappings[kind]), declared }
                    : (mappings[key] ?? mappings[kind]),
              }
            : [],
        ),
    );
    const { seq, state: before } = await dailyState(workspace);
    const [load, now] = [seq + 1, workspace.now()];
    const given = { files, date, latest: latestDayBegun(now), before, load, at: now.toISOString() };
    const hasAmounts = files.some(({ kind }) => kind === "prices" || kind === "dividends");
    const currencies = hasAmounts ? await lineCurrencies(workspace) : undefined;
    const next = await perform(context, readDaily, { ...given, currencies });
    const { stateHash, save } = await prepareLoad(context, load, next);
    const { files: read, added, corrected, described = 0 } = next.summary;

    return async (tx, at) => {
      await save(tx, at);
      const event: LogEvent = {
        action: "load-daily-data",
        summary: `Loaded daily data: ${whatLoadBrought(next.summary)}`,
        after: read.map(({ name, from, to }) => `${name}, ${day(from)} to ${day(to)}`).join("; "),
        details: {
          load,
          state: stateHash,
          files: Object.fromEntries(
            read.map(({ kind, hash }, position) => [files[position]?.key ?? kind, hash]),
          ),
        },
      };
      return { events: [event], response: { load, added, corrected, ...(described > 0 && { described }) } };
    };
  },
});
