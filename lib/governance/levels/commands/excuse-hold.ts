import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { nextSeq } from "../../../ledger/read-entries";
import { day } from "../../../wording/format";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { eventOfTreatment } from "../../events/stored-event";
import { calendarDate, identifier, reason } from "../../fields";
import { holdsOn } from "../holds";
import { managedFamily } from "../publications";
import { Refusal } from "../../refusal";
import { todayOfIndex } from "../../rulebooks/today";

const KINDS = { event: "an event", review: "a review", quarter: "a quarterly update" };

/** Logs why an index's levels may be published, up to a day, without one thing that has not been released. */
export const excuseHold = command({
  name: "excuse-hold",
  permission: "release",
  input: z.object({ indexId: identifier, key: identifier, hash: identifier, through: calendarDate, reason }),
  async prepare({ key, hash, through, ...input }, context) {
    const { workspace, actor } = context;
    const family = await managedFamily(context, input.indexId);
    const today = await todayOfIndex(workspace, family.id);
    if (through > today)
      throw new Refusal("invalid", `A reason can cover only days that have begun, up to ${day(today)}.`);
    const hold = (await holdsOn(workspace, family.id, today)).find((own) => own.key === key);
    if (!hold) throw new Refusal("conflict", `That holds no day of ${family.name}.`);
    if (hold.hash !== hash)
      throw new Refusal(
        "conflict",
        "What it would do has changed since you loaded it. Check it, then try again.",
      );
    if (through < hold.from) throw new Refusal("invalid", `It holds no day before ${day(hold.from)}.`);

    return async (tx) => {
      // The embargo on a log entry goes by the row of its subject, which an untouched treatment does not have yet.
      const eventId = eventOfTreatment(key);
      if (eventId !== null)
        await tx.treatment.createMany({
          data: { id: key, eventId, series: seriesOf(family), indexIds: [], preparerIds: [] },
          skipDuplicates: true,
        });
      const covered = { cause: key, hash, through };
      await tx.holdExcuse.create({
        data: {
          seq: await nextSeq(tx),
          indexId: family.id,
          ...covered,
          reason: input.reason,
          actorName: actor.name,
        },
      });
      const event: LogEvent = {
        action: "excuse-hold",
        summary: `Logged why levels of ${family.name} may be published without ${KINDS[hold.kind]}`,
        indexId: family.id,
        reviewId: hold.kind === "quarter" ? null : key,
        reason: input.reason,
        before: hold.text,
        after: `The days from ${day(hold.from)} to ${day(through)} may be published`,
        details: covered,
      };
      return { events: [event], response: {} };
    };
  },
});
