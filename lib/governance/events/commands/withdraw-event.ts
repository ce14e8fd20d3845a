import { z } from "zod";
import { earliestDay } from "../../../history/treat-event";
import type { LogEvent } from "../../../ledger/append";
import { watchFrom } from "../watch";
import { command } from "../../command";
import { eventNumber } from "../policy";
import { readEvent } from "../stored-event";
import { reason } from "../../fields";
import { closeMotion } from "../../committees/motion";
import { Refusal } from "../../refusal";

/** For an event that was recorded wrongly or has been called off. Changes that were released must be undone first. */
export const withdrawEvent = command({
  name: "withdraw-event",
  permission: "prepare",
  input: z.object({ eventId: eventNumber, reason }),
  prepare(input) {
    return async (tx, now) => {
      const { id, title, company, withdrawn, treatments, facts } = await readEvent(tx, input.eventId);
      if (withdrawn) throw new Refusal("conflict", "The event has been withdrawn.");
      const acted = treatments.find(({ lastOn }) => lastOn !== null);
      if (acted)
        throw new Refusal(
          "conflict",
          `It has been released for ${acted.series}. Decide on no change there, and have that approved and released first.`,
        );
      await tx.marketEvent.update({ where: { id }, data: { withdrawnAt: now } });
      await tx.routineRow.deleteMany({ where: { treatmentId: { in: treatments.map((own) => own.id) } } });
      await watchFrom(tx, earliestDay(facts));
      for (const treatment of treatments) await closeMotion(tx, treatment.id, "void", now);
      const event: LogEvent = {
        action: "withdraw-event",
        summary: `Withdrew event ${id}, “${title}”`,
        company,
        reason: input.reason,
        details: { event: id },
      };
      return { events: [event], response: {} };
    };
  },
});
