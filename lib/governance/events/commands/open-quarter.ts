import { z } from "zod";
import { quarterlyUpdateOf } from "../../../history/quarters";
import { monthNumber } from "../../../market/calendar-date";
import { command } from "../../command";
import { recordEvents } from "../record-events";
import { calendarMonth } from "../../fields";

/** Puts a quarter's own changes on record as one event, to be approved and released as any other is. */
export const openQuarter = command({
  name: "open-quarter",
  permission: "prepare",
  input: z.object({
    month: calendarMonth.refine(
      (month) => monthNumber(month) % 3 === 0,
      "A quarterly update is in March, June, September or December.",
    ),
  }),
  prepare: ({ month }, { workspace }) => recordEvents(workspace, [{ facts: quarterlyUpdateOf(month).facts }]),
});
