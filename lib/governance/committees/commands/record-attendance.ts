import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { nextSeq } from "../../../ledger/read-entries";
import { together } from "../../../wording/format";
import { command } from "../../command";
import { isInsider } from "../committee";
import { identifier, storableText } from "../../fields";
import { meetingNumber, readMeeting, whyNotConduct } from "../meeting";
import { Refusal, refuseIf } from "../../refusal";

/** The first record opens the meeting. A later one replaces it, for someone who came late. */
export const recordAttendance = command({
  name: "record-attendance",
  permission: "discuss",
  input: z.object({
    meetingId: meetingNumber,
    attendeeIds: z.array(identifier, "Choose who is present.").min(1, "Choose who is present."),
    guests: storableText(1000).default(""),
  }),
  prepare({ meetingId: id, attendeeIds, guests }, { actor }) {
    return async (tx) => {
      const meeting = await readMeeting(tx, id);
      refuseIf(whyNotConduct(meeting, actor));
      const people = await tx.user.findMany({
        where: { id: { in: attendeeIds }, active: true },
        orderBy: { name: "asc" },
      });
      if (people.filter((person) => isInsider(meeting.committee, person)).length < new Set(attendeeIds).size)
        throw new Refusal(
          "invalid",
          "Only the committee, its managers and auditors attend by account. Name anyone else as a guest.",
        );
      const openedSeq = meeting.openedSeq ?? (await nextSeq(tx));
      await tx.meeting.update({
        where: { id },
        data: { attendeeIds: people.map((person) => person.id), guests, openedSeq },
      });
      const event: LogEvent = {
        action: "record-attendance",
        summary: `Recorded who is at meeting ${id} of the ${meeting.series} committee`,
        after: `${together(people.map(({ name }) => name))}${guests && `; guests: ${guests}`}`,
        details: { meeting: id, attendees: people.map((person) => person.id) },
      };
      return { events: [event], response: {} };
    };
  },
});
