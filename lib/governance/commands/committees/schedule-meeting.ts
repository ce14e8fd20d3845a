import { z } from "zod";
import { moment } from "../../../wording/format";
import { command } from "../../command";
import { readCommittee } from "../../committees/committee";
import { requireSeries } from "../../committees/guards";
import { calendarDate, identifier, storableText } from "../../fields";
import { whyNotConvene } from "../../committees/meeting";
import { refuseIf } from "../../refusal";

export const scheduleMeeting = command({
  name: "schedule-meeting",
  permission: "discuss",
  input: z.object({
    series: identifier,
    title: storableText(200).min(1, "Give the meeting a title."),
    date: calendarDate,
    time: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, "Write the time in UTC, as 09:30."),
  }),
  async prepare({ series, title, date, time }, { workspace, actor }) {
    await requireSeries(workspace, series);
    const startsAt = new Date(`${date}T${time}Z`);
    return async (tx) => {
      refuseIf(whyNotConvene(await readCommittee(tx, series), actor));
      const id = (await tx.meeting.count()) + 1;
      await tx.meeting.create({ data: { id, series, title, startsAt, attendeeIds: [] } });
      const event = {
        action: "schedule-meeting",
        summary: `Scheduled meeting ${id} of the ${series} committee`,
        after: moment(startsAt.toISOString()),
        details: { meeting: id },
      };
      return { events: [event], response: { meetingId: id } };
    };
  },
});
