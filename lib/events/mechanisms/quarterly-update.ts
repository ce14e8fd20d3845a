import { addDays } from "../../market/calendar-date";
import { exact, toDecimal } from "../../market/exact";
import type { Source } from "../../market/security";
import { effectiveDate, isReviewMonth } from "../../rulebook/review-calendar";
import { isInUnderlying } from "../assess";
import type { Course, EventCase } from "../event-case";
import { figuresAsOf, measureShares, updateFloat } from "./figures";
import { follow, needsUnderlying } from "./follow-parent";

/** These have a quarter of their own, or have given the index their figures already. */
const SELF_SERVING: readonly string[] = ["shares", "free_float", "icb_change", "new_issue", "spin_off"];

/** What a quarter changes that no event of the market's does: the underlying review's deletions, and figures from rows. */
export function* quarterlyUpdate(c: EventCase): Course {
  yield* c.on(effectiveDate(c.event.id, c.rulebook.calendar), false);
  const { review, rulebook, event } = c;
  // A review of the same day goes first.
  if (!review || (isReviewMonth(rulebook, event.id) && review.result.review !== event.id)) return;
  followReview(c);

  const { cutOff } = review.result.dates;
  const asOf = addDays(c.effective, -1);
  const isNews = (source: Source | undefined): boolean =>
    source !== undefined && source.on > cutOff && !SELF_SERVING.includes(source.event?.facts.type ?? "");
  const listings = c.market.facts.listings.filter(({ date }) => date > cutOff && date <= asOf);
  const made = c.changes.length;
  for (const id of [...c.held.keys()].sort()) {
    if (!listings.some(({ lines }) => lines.has(id)) && c.market.eventsOf(id).length === 0) continue;
    const { setBy, line: facts } = c.market.history(id).on(asOf) ?? {};
    const line = c.held.get(id);
    if (!line || !setBy) continue;
    const due = isNews(setBy.shares) && figuresAsOf(c, id, asOf);
    if (due && measureShares(c, line, due).gt(exact(c.rules.shares.above)))
      c.move({ kind: "update", id, figures: { shares: toDecimal(due.value.shares) } }, c.rules.shares.clause);
    if (isNews(setBy.icb) && facts?.icb)
      c.move({ kind: "update", id, figures: { icb: facts.icb } }, c.rules.clauses.icb);
    if ((isNews(setBy.freeFloat) || isNews(setBy.foreignLimit)) && facts?.freeFloat)
      updateFloat(c, line, asOf, true);
  }
  if (c.changes.length > made) c.because({ kind: "quarterly", clause: c.rules.shares.clause });
}

/** A line that the underlying index's review drops leaves this index on the same day. */
function followReview(c: EventCase): void {
  const { parent, rulebook } = c;
  if (!parent?.review?.released || parent.review.result.dates.effective !== c.effective) return;
  for (const line of [...c.held.values()].sort((a, b) => (a.id < b.id ? -1 : 1))) {
    const dropped =
      isInUnderlying(c, parent.state.eve.get(line.id)) && !isInUnderlying(c, parent.held.get(line.id));
    if (dropped && needsUnderlying(rulebook, line)) follow(c, line, c.rules.removal.clauses.underlying);
  }
}
