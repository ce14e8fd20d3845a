import type { HeldLine } from "../../market/composition";
import { exact } from "../../market/exact";
import { actionOf } from "../../market/market-event";
import { isReviewMonth, reviewDates } from "../../rulebook/review-calendar";
import { businessDays } from "../business-days";
import type { EventCase } from "../event-case";
import { atCloses } from "../valuation";

/** A split, consolidation, scrip or rights issue, or a repayment of capital. */
export async function corporateAction(c: EventCase): Promise<void> {
  const line = c.schedule(c.event.date);
  if (line) await adjustOnExDate(c, line, c.rules.clauses.actions);
}

/** Returns whether the price was adjusted. */
export async function adjustOnExDate(c: EventCase, line: HeldLine, clause: string): Promise<boolean> {
  const action = actionOf(c.event);
  if (!action) return false;
  const { id, type, ratio, amount, exDate, announcedOn } = action;
  const closes = await c.market.closesOn(businessDays(exDate, -1));
  if (c.review?.took(action)) {
    const close = closes.price(id)?.value ?? c.review.lines.get(id)?.price ?? line.price;
    if (!c.pending) c.move({ kind: "action", id, type, close, ratio, amount, priceOnly: true }, clause);
    return true;
  }
  const { price: close } = atCloses(line, closes);
  if (amount !== undefined && exact(amount).gte(exact(close))) {
    c.because({ kind: type === "rights" ? "rights-lapse" : "worthless", clause, amount, close });
    return false;
  }
  // A count made on the ex-date has been restated for a split, and allows for rights if it is dated then.
  const counted =
    !c.pending && c.settersOf("shares", exDate).some(({ on }) => type === "split" || on >= exDate);
  c.move({ kind: "action", id, type, close, ratio, amount, priceOnly: counted || undefined }, clause);

  const { capping } = c.rulebook;
  const month = exDate.slice(0, 7);
  const dates = isReviewMonth(c.rulebook, month) ? reviewDates(c.rulebook, month) : null;
  if (capping && dates?.capping && exDate > dates.capping && exDate <= dates.effective)
    c.because(
      announcedOn <= dates.capping
        ? { kind: "in-time", clause: capping.clauses.actions }
        : { kind: "too-late", clause: capping.clauses.lateActions },
    );
  return true;
}
