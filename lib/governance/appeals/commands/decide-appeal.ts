import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { APPEAL_OUTCOMES } from "../appeals";
import { tookPart } from "../took-part";
import { command } from "../../command";
import { identifier, reason } from "../../fields";
import { Refusal } from "../../refusal";

/** Upholding one changes no index by itself. It leaves a follow-up, and any remedy is an amendment like any other. */
export const decideAppeal = command({
  name: "decide-appeal",
  permission: "handle",
  input: z.object({
    appealId: identifier,
    outcome: z.enum(["upheld", "partly-upheld", "dismissed"]),
    resolution: reason,
  }),
  prepare({ appealId: id, outcome, resolution }, { actor }) {
    return async (tx, now) => {
      const appeal = await tx.appeal.findUnique({ where: { id } });
      if (!appeal) throw new Refusal("not-found", "There is no such appeal.");
      const { kind, appellant, indexId, reviewId } = appeal;
      if (appeal.outcome) throw new Refusal("conflict", `That ${kind} has been decided.`);
      if (appeal.handlerId !== actor.id)
        throw new Refusal("conflict", `Only the person to whom the ${kind} is assigned can decide it.`);
      if ((await tookPart(tx, reviewId)).has(actor.id))
        throw new Refusal(
          "conflict",
          "You have since taken part in what it is about, so it must be assigned to someone else.",
        );

      await tx.appeal.update({ where: { id }, data: { outcome, resolution, decidedAt: now } });
      if (outcome !== "dismissed")
        await tx.followUp.create({
          data: { id, indexId, title: `Put right what the ${kind} from ${appellant} found`, createdAt: now },
        });
      const event: LogEvent = {
        action: "decide-appeal",
        summary: `Decided the ${kind} from ${appellant}`,
        indexId,
        reason: resolution,
        before: "Open",
        after: APPEAL_OUTCOMES[outcome],
        details: { appeal: id, outcome },
      };
      return { events: [event], response: {} };
    };
  },
});
