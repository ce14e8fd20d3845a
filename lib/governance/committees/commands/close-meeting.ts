import { z } from "zod";
import { packBytes, saveBlobs } from "../../../ledger/blobs";
import { command } from "../../command";
import { storableText } from "../../fields";
import { meetingNumber, readMeeting, whyNotConduct } from "../meeting";
import { minutesCompleter } from "../minutes";
import { Refusal, refuseIf } from "../../refusal";

/** With its minutes or, if it never sat, as cancelled. Minutes can name what is under embargo, so the log gets only their hash. */
export const closeMeeting = command({
  name: "close-meeting",
  permission: "discuss",
  input: z.object({ meetingId: meetingNumber, minutes: storableText(200_000).optional() }),
  async prepare({ meetingId: id, minutes }, { workspace, actor }) {
    const loaded = await readMeeting(workspace.db, id);
    refuseIf(whyNotConduct(loaded, actor));
    const complete = await minutesCompleter(workspace, loaded);
    return async (tx, now) => {
      const meeting = await readMeeting(tx, id);
      refuseIf(whyNotConduct(meeting, actor));
      const blob = minutes ? packBytes(await complete(tx, minutes)) : null;
      if ((meeting.state === "sitting") !== (blob !== null))
        throw new Refusal(
          "conflict",
          blob ? "Record who was present first." : "The meeting has sat, so it needs minutes.",
        );
      await saveBlobs(tx, blob ? [blob] : []);
      await tx.meeting.update({ where: { id }, data: { closedAt: now, minutesHash: blob?.hash } });
      const summary = `${blob ? "Filed the minutes of" : "Cancelled"} meeting ${id} of the ${meeting.series} committee`;
      return {
        events: [{ action: "close-meeting", summary, details: { meeting: id, minutes: blob?.hash ?? null } }],
        response: {},
      };
    };
  },
});
