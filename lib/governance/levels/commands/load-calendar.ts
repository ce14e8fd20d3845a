import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { packBytes, saveBlobs } from "../../../ledger/blobs";
import { countryName } from "../../../market/country";
import { calendarFrom } from "../../../market/trading-calendar";
import { counted, day } from "../../../wording/format";
import { watchFrom } from "../../events/watch";
import { command } from "../../command";
import { countryCode } from "../../fields";
import { OneFile, readWhole } from "../../imports/read-whole";
import { Refusal } from "../../refusal";

/** Replaces a country's calendar, from a list of its holidays or of its trading days. */
export const loadCalendar = command({
  name: "load-calendar",
  permission: "prepare",
  input: z.object({ country: countryCode, ...OneFile.shape }),
  async prepare({ country, ...given }, context) {
    const { file } = given.files;
    const table = await readWhole(context, "calendar", given);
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
      await watchFrom(tx, before && before.from < data.from ? before.from : data.from);
      const event: LogEvent = {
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
