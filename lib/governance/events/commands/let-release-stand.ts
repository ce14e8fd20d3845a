import type { LogEvent } from "../../../ledger/append";
import { command } from "../../command";
import { loadForManager, OnProposal } from "../policy";
import { reason } from "../../fields";
import { Refusal } from "../../refusal";

/** Answers a release that is out of date without amending it. It is out of date again if the rules' answer moves again. */
export const letReleaseStand = command({
  name: "let-release-stand",
  permission: "release",
  input: OnProposal.extend({ reason }),
  async prepare(input, context) {
    const { proposal, lock } = await loadForManager(context, input);
    const { id, event, series, stage, hash, rulebooks, released, decision } = proposal;
    if (stage !== "outdated") throw new Refusal("conflict", "What was released is not out of date.");
    if (released?.decision?.at !== decision?.at)
      throw new Refusal("conflict", "A new decision has been recorded. Submit it, or decide as before.");

    return async (tx) => {
      await lock(tx);
      await tx.treatment.update({ where: { id }, data: { standsAgainst: hash } });
      const entry: LogEvent = {
        action: "let-release-stand",
        summary: `Let the release of “${event.title}” stand for ${series}, although it is out of date`,
        reviewId: id,
        indexId: rulebooks[0]?.id,
        clause: rulebooks[0]?.cites.determination,
        reason: input.reason,
        before: "Out of date",
        after: "Stands as released",
        details: { event: event.id, hash },
      };
      return { events: [entry], response: {} };
    };
  },
});
