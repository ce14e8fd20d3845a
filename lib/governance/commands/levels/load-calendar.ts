import { z } from "zod";
import { isError } from "../../../intake/problem";
import { readTable } from "../../../intake/read-table";
import { packBytes, saveBlobs } from "../../../ledger/blobs";
import { countryName } from "../../../market/country";
import { calendarFrom } from "../../../market/trading-calendar";
import { counted, day } from "../../../wording/format";
import { command } from "../../command";
import { countryCode, uploadedFile } from "../../fields";
import { Refusal } from "../../refusal";

/** Replaces a country's calendar, from a list of its holidays or of its trading days. */
export const loadCalendar = command({
  name: "load-calendar",
  permission: "prepare",
  input: z.object({
    country: countryCode,
    dates: z.enum(["dmy", "mdy"]).optional(),
    files: z.object({ file: uploadedFile }, "Choose a file."),
  }),
  prepare({ country, dates: order, files: { file } }) {
    const { table, problems } = readTable("calendar", file, { answers: order && { dates: order } });
    const errors = problems.filter(isError);
    if (errors.length > 0)
      throw new Refusal(
        "invalid",
        `The file has ${counted(errors.length, "problem")}. Nothing was imported.`,
        errors,
      );
    const dates = table.rows.filter((row) => (row.country ?? country) === country).map(({ date }) => date);
    if (dates.length === 0)
      throw new Refusal("invalid", `${file.name} has no date for ${countryName(country)}.`);
    const { listed, ...calendar } = calendarFrom(country, dates);
    const blob = packBytes(file.bytes);

    return async (tx, now) => {
      await saveBlobs(tx, [blob]);
      const data = {
        ...calendar,
        source: `${file.name}, read as ${counted(dates.length, listed.slice(0, -1))}`,
        loadedAt: now,
      };
      const before = await tx.calendar.findUnique({ where: { country } });
      await tx.calendar.upsert({ where: { country }, create: data, update: data });
      const event = {
        action: "load-calendar",
        summary: `Loaded the exchange calendar of ${countryName(country)}`,
        before: before?.source,
        after: `${data.source}, from ${day(data.from)} to ${day(data.to)}`,
        details: { country, file: blob.hash },
      };
      return { events: [event], response: {} };
    };
  },
});
