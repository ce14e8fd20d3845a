import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { realTimeRules } from "../../../rulebook/intraday-rules";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { identifier, reason } from "../../fields";
import { Refusal } from "../../refusal";
import { currentRulebook } from "../../rulebooks/current-rulebook";

/** A manager's judgement that an index's prices are in doubt, or that they no longer are. It is still calculated. */
export const declareIndicative = command({
  name: "declare-indicative",
  permission: "prepare",
  input: z.object({ indexId: identifier, indicative: z.boolean(), reason }),
  async prepare({ indexId, indicative, reason: why }, { workspace, actor }) {
    const rulebook = await currentRulebook(workspace, indexId);
    const rules = realTimeRules(rulebook);
    if (!rules && indicative)
      throw new Refusal("invalid", `${rulebook.name} is not calculated during the day.`);

    return async (tx, now) => {
      await requireManager(tx, seriesOf(rulebook), actor);
      const open = await tx.liveSpell.findFirst({ where: { indexId, kind: "indicative", endedAt: null } });
      if (indicative === Boolean(open))
        throw new Refusal(
          "conflict",
          `${rulebook.name} has ${open ? "already" : "not"} been declared indicative.`,
        );
      const id = open?.id ?? randomUUID();
      if (open)
        await tx.liveSpell.update({
          where: { id },
          data: { endedAt: now, endedBy: actor.name, outcome: why },
        });
      else
        await tx.liveSpell.create({ data: { id, indexId, kind: "indicative", cause: why, startedAt: now } });
      const event: LogEvent = {
        action: "declare-indicative",
        summary: `Declared ${rulebook.name} ${indicative ? "" : "no longer "}indicative`,
        indexId,
        clause: rules?.clauses.status,
        reason: why,
        details: { spell: id },
      };
      return { events: [event], response: {} };
    };
  },
});
