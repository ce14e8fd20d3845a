import { randomUUID } from "node:crypto";
import type { Queries } from "../../db/database";
import { calculate } from "../../intraday/calculate";
import type { Figures, Reading } from "../../intraday/status";
import { applyTicks, FATES, type Fate, type Tick } from "../../intraday/ticks";
import type { LogEvent } from "../../ledger/append";
import { indexLevel } from "../../wording/format";
import { describeBreaches } from "../../wording/intraday";
import type { Actor } from "../roles";
import type { Workspace } from "../workspace";
import { onTheRecord } from "../write-lock";
import type { LiveIndex } from "./live-index";
import { readSituation, readTicks, saveCalculation } from "./live-store";

export interface Taken {
  /** For each tick, in the order given. */
  fates: Fate[];
  /** The indices that were calculated again. */
  indices: ({ indexId: string } & Reading)[];
}

/** How long after the close a tick from before it is still taken. */
const LATE_MS = 60_000;

/** The limits hold an index, and no person does. */
const CALCULATOR = { id: "live-calculation", name: "Live calculation" };

/**
 * Applies ticks to each of these indices that holds their line or currency. It is not a command, because a day of
 * ticks would bury the log: only a hold is logged. Sending the same ticks twice changes nothing.
 */
export function takeTicks(
  workspace: Workspace,
  source: Pick<Actor, "id" | "name">,
  indices: readonly LiveIndex[],
  ticks: readonly Tick[],
): Promise<Taken> {
  return onTheRecord(workspace, async (tx, log) => {
    const at = workspace.now();
    const now = at.getTime();
    const taken: Taken = { fates: ticks.map(() => "not-held"), indices: [] };
    for (const index of indices) {
      const { opening, session } = index;
      if (!opening) continue;
      const known = await readTicks(tx, index);
      const hours = now > session.closes + LATE_MS ? { ...session, closes: -Infinity } : session;
      const { quotes, fates } = applyTicks(known.quotes, ticks, opening, hours, now);
      taken.fates = fates.map(
        (fate, position) => FATES.find((first) => first === fate || first === taken.fates[position]) ?? fate,
      );
      if (!fates.includes("used")) continue;

      const day = { ...known, quotes };
      const calculation = calculate({ ...(await readSituation(tx, index)), ...day, opening }, now);
      await saveCalculation(tx, index, day, calculation);
      if (calculation.startsHold)
        await log(CALCULATOR, at, [await startHold(tx, index, calculation.figures, source, at)]);
      taken.indices.push({ indexId: index.rulebook.id, ...calculation.reading });
    }
    return taken;
  });
}

async function startHold(
  tx: Queries,
  { rulebook, rules }: LiveIndex,
  { breaches, published: level }: Figures,
  source: Pick<Actor, "id" | "name">,
  startedAt: Date,
): Promise<LogEvent> {
  const [id, indexId, cause] = [randomUUID(), rulebook.id, describeBreaches(breaches)];
  await tx.liveSpell.create({ data: { id, indexId, kind: "held", cause, level, startedAt } });
  return {
    action: "hold-index",
    summary: `Held ${rulebook.name} at ${indexLevel(level)}`,
    indexId,
    clause: rules.clauses.status,
    reason: `${cause} The ticks came from ${source.name}.`,
    after: "Held",
    details: { hold: id, level, source: source.id, breaches: breaches.slice(0, 100) },
  };
}
