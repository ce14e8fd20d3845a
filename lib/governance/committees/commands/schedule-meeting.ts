import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { isTimeZone, momentOf } from "../../../market/time-zone";
import { localMoment } from "../../../wording/format";
import { command } from "../../command";
import { readCommittee } from "../committee";
import { requireSeries } from "../guards";
import { calendarDate, identifier, storableText } from "../../fields";
import { whyNotConvene } from "../meeting";
import { refuseIf } from "../../refusal";
import { readClocks } from "../../rulebooks/today";

export const scheduleMeeting = command({
  name: "schedule-meeting",
  permission: "discuss",
  input: z.object({
    series: identifier,
    title: storableText(200).min(1, "Give the meeting a title."),
    date: calendarDate,
    time: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, "Write the time as 09:30."),
    /** `series` stands for the series' own. */
    zone: storableText(60)
      .refine((zone) => zone === "series" || isTimeZone(zone), "Name a time zone, such as Asia/Seoul.")
      .default("UTC"),
  }),
  async prepare({ series, title, date, time, zone: given }, { workspace, actor }) {
    await requireSeries(workspace, series);
    const zone = given === "series" ? (await readClocks(workspace)).zoneOf(series) : given;
    const startsAt = new Date(momentOf(zone, date, time));
    return async (tx) => {
      refuseIf(whyNotConvene(await readCommittee(tx, series), actor));
      const id = (await tx.meeting.count()) + 1;
      await tx.meeting.create({ data: { id, series, title, startsAt, attendeeIds: [] } });
      const event: LogEvent = {
        action: "schedule-meeting",
        summary: `Scheduled meeting ${id} of the ${series} committee`,
        after: localMoment(startsAt.toISOString(), zone),
        details: { meeting: id },
      };
      return { events: [event], response: { meetingId: id } };
    };
  },
});
