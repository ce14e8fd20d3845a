import type { HeldLine } from "../../market/composition";
import { exact, toDecimal } from "../../market/exact";
import type { EventCase } from "../event-case";
import { describedLine } from "../outsiders";
import { screenNewcomer } from "../screen-newcomer";
import { removeLine } from "../vacancy";

/** A line becomes so many shares of another. */
export async function conversion(c: EventCase): Promise<void> {
  const { date, id, otherId = "", ratio = "1", shares } = c.event;
  const line = c.schedule(date);
  const clause = c.rules.clauses.actions;
  const into = c.held.get(otherId);
  const converted = line?.shares ?? c.market.findLine(id)?.line.shares ?? "0";
  const issued = exact(converted).mul(exact(ratio));
  const restated = c.pending && into?.shares !== c.pending.lines.get(otherId)?.shares;
  if (restated && !line) return;
  if (!into) return line && handPlaceTo(c, line, otherId, clause);
  c.move(
    {
      kind: "update",
      id: otherId,
      figures: { shares: shares ?? toDecimal(exact(into.shares).add(issued), 0) },
    },
    clause,
  );
  if (line) await removeLine(c, line, clause);
}

/** Another line of the same company takes a member's place, segment and capping factor, if it is eligible. */
export async function handPlaceTo(c: EventCase, line: HeldLine, id: string, clause: string): Promise<void> {
  const closes = await c.market.closesOn(c.eve);
  const described = describedLine(c, id, closes, c.eve);
  if (!described && !c.held.has(id)) c.because({ kind: "unknown", clause, name: c.event.name ?? id });
  const heir = described && !c.held.has(id) ? screenNewcomer(c, described, clause) : null;
  if (heir) {
    const { ratio, shares: given } = c.event;
    const shares =
      ratio && !given
        ? toDecimal(exact(heir.shares).add(exact(line.shares).mul(exact(ratio))), 0)
        : heir.shares;
    const { company, segment, cappingFactor } = line;
    c.because({ kind: "successor", clause, name: heir.name });
    c.move({ kind: "add", line: { ...heir, shares, company, segment, cappingFactor } }, clause);
  }
  await removeLine(c, line, clause);
}
