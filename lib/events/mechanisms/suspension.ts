import { applyStep, type HeldLine } from "../../market/composition";
import type { Decimal } from "../../market/exact";
import type { EventCase } from "../event-case";
import { businessDays } from "../business-days";
import { removeLine, removeSmallest } from "../vacancy";
import { atCloses, bySize, dollars, fullCapOf } from "../valuation";
import { followDeletion } from "./follow-parent";

/** The line is held at its last price. Whether and when it goes is a person's decision, within any limit. */
export async function suspension(c: EventCase): Promise<void> {
  const { id, date } = c.event;
  const { clause, limit } = c.rules.suspension;
  const { terms } = c;
  const line = c.schedule(date, false);
  if (!line) return;
  c.move({ kind: "update", id, figures: { suspended: true } }, clause);
  c.because({ kind: "held-at-price", clause });
  const { price } = atCloses(line, await c.market.closesOn(date));
  const leavesOn = limit && c.tradingDays(line, limit.days, clause);
  if (limit && leavesOn) c.because({ kind: "clock", clause: limit.clause, days: limit.days, leavesOn });
  c.latitude = {
    clause: limit?.clause ?? clause,
    terms: "open",
    decline: true,
    earliest: date,
    prices: limit && ["0", price],
  };

  if (!terms) {
    if (!limit && c.parent?.changeTo(id, "delete")) await followDeletion(c, clause);
    return;
  }
  const leaving = c.schedule(date);
  if (leaving)
    await removeLine(
      c,
      leaving,
      limit && leavesOn && c.due >= leavesOn ? limit.clause : clause,
      terms.price ?? price,
    );
}

/** Dealing resumes. A line that was removed meanwhile returns only where a rule says so. */
export async function relisting(c: EventCase): Promise<void> {
  const { id, date, price, shares } = c.event;
  const { clause, reinstateClause } = c.rules.suspension;
  const held = c.schedule(date);
  if (held)
    return held.suspended ? c.move({ kind: "update", id, figures: { suspended: false } }, clause) : undefined;
  const removed = removedWhileSuspended(c);
  if (!removed) return;
  if (!reinstateClause) return c.because({ kind: "waits", clause });

  const closes = await c.market.closesOn(date);
  const line = { ...removed.line, suspended: undefined, shares: shares ?? removed.line.shares };
  const cap = fullCapOf({ ...atCloses(line, closes), ...(price && { price }) });
  const members = [...c.held.values()];
  const smallest = bySize(members, closes).at(-1);
  if (!smallest) return;
  const against = { other: smallest.name, otherCap: dollars(smallest.cap), met: cap.gt(smallest.cap) };
  if (
    !c.test({
      kind: "above-smallest",
      clause: reinstateClause,
      name: line.name,
      cap: dollars(cap),
      ...against,
    })
  )
    return;
  const at = { price: removed.price ?? line.price, priceDate: businessDays(date, -1) };
  c.move({ kind: "add", line: { ...line, ...at }, stated: true }, reinstateClause);
  await removeSmallest(c, members, date, reinstateClause);
}

function removedWhileSuspended({
  record,
  event,
  effective,
}: EventCase): { line: HeldLine; price?: Decimal } | null {
  const held = new Map<string, HeldLine>();
  let removed = null;
  for (const step of record.stepsBefore(effective).filter((earlier) => earlier.effective <= effective)) {
    if (step.lines) applyStep(held, { ...step, moves: [] });
    for (const move of step.moves) {
      const line = held.get(event.id);
      if (line && move.kind === "delete" && move.id === line.id)
        removed = line.suspended ? { line, price: move.price } : null;
      applyStep(held, { effective: step.effective, moves: [move] });
    }
    if (held.has(event.id)) removed = null;
  }
  return removed;
}
