import { z } from "zod";
import { calculate } from "../../../intraday/calculate";
import { isDuring } from "../../../intraday/session";
import { keyOf } from "../../../intraday/ticks";
import type { LogEvent } from "../../../ledger/append";
import { indexLevel } from "../../../wording/format";
import { describeBreaches } from "../../../wording/intraday";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { identifier, reason } from "../../fields";
import { indexToday } from "../live-index";
import { readSituation, readTicks, saveCalculation } from "../live-store";
import { releaseClauses } from "../release-clauses";
import { Refusal, refuseIf } from "../../refusal";

const Move = z.object({
  kind: z.enum(["index", "price", "rate"]),
  id: identifier,
  to: z.string().regex(/^\d{1,30}(\.\d{1,30})?$/),
});

/** `accept` holds the moves that the manager saw and found true. Any other that is beyond the limits keeps the hold. */
export const releaseHold = command({
  name: "release-hold",
  permission: "prepare",
  input: z.object({ holdId: identifier, clause: identifier, reason, accept: z.array(Move).default([]) }),
  async prepare({ holdId: id, clause, reason: why, accept }, { workspace, actor }) {
    const hold = await workspace.db.liveSpell.findFirst({ where: { id, kind: "held" } });
    if (!hold) throw new Refusal("not-found", "There is no such hold.");
    const { rulebook, live: index } = await indexToday(workspace, hold.indexId, workspace.now());
    if (!releaseClauses(rulebook).includes(clause))
      throw new Refusal("invalid", `A hold is released under rule ${releaseClauses(rulebook).join(" or ")}.`);

    return async (tx, now) => {
      await requireManager(tx, seriesOf(rulebook), actor);
      const situation = index && (await readSituation(tx, index));
      const { count } = await tx.liveSpell.updateMany({
        where: { id, endedAt: null },
        data: { endedAt: now, endedBy: actor.name, outcome: why },
      });
      refuseIf(count === 0 ? "That hold has been released." : null);

      let after = "Released while the index is closed";
      const standing = situation?.figures?.breaches ?? [];
      const accepted = standing.flatMap((breach) =>
        accept.filter((move) => keyOf(move) === keyOf(breach)).map(({ to }) => ({ ...breach, to })),
      );
      if (index?.opening && situation?.figures && isDuring(index.session, now.getTime())) {
        const known = await readTicks(tx, index);
        const found = Object.fromEntries(accepted.map((breach) => [keyOf(breach), breach.to]));
        const day = { ...known, accepted: { ...known.accepted, ...found } };
        const calculation = calculate(
          { ...situation, ...day, opening: index.opening, heldAt: null },
          now.getTime(),
        );
        const { breaches, published } = calculation.figures;
        if (calculation.startsHold)
          throw new Refusal(
            "conflict",
            `A move that you have not accepted is beyond the limits. ${describeBreaches(breaches)}`,
          );
        await saveCalculation(tx, index, day, calculation);
        after = `Resumed at ${indexLevel(published)}${accepted.length > 0 ? `. Accepted as true: ${describeBreaches(accepted)}` : ""}`;
      } else if (index && isDuring(index.session, now.getTime()))
        after = "Released before the day's first tick";
      const event: LogEvent = {
        action: "release-hold",
        summary: `Released the hold on ${rulebook.name}`,
        indexId: rulebook.id,
        clause,
        reason: why,
        before: `Held at ${indexLevel(hold.level ?? 0)}`,
        after,
        details: { hold: id, accepted },
      };
      return { events: [event], response: {} };
    };
  },
});
