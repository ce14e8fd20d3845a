import { businessDays } from "../../market/business-days";
import { addDays } from "../../market/calendar-date";
import { priceAfter } from "../../market/corporate-action";
import { asHeld, assessLine } from "../assess";
import type { Course, EventCase } from "../event-case";
import { factorsOf } from "../factors";
import { weighEntrant } from "../hold-weights";
import { addLine } from "../newcomer";
import { bySize } from "../sizes";
import { removeLine, removeSmallest } from "../vacancy";
import { dollars } from "../valuation";

/** The line is held at its last price. Whether and when it goes is a person's decision, within any limit. */
export function* suspension(c: EventCase): Course {
  const { id, date } = c.event;
  const { clause, limit } = c.rules.suspension;
  const { terms, handling } = c;
  const isOn = (): boolean => c.opening.security(id)?.suspension?.id === c.known.id;
  const price = (): string | undefined => c.opening.price(id)?.value ?? c.held.get(id)?.price;

  let line = yield* c.on(date, false);
  // A member that is brought in while it is suspended stays on the clock that was running.
  const opening = c.state.pendingReview?.opening && c.state.pendingReview.result.dates.effective;
  if (opening) line = yield* c.on(businessDays(opening, 1), false);
  if (opening && !isOn()) return;
  const listed = line ?? c.opening.security(id)?.line;
  if (!listed) return;
  const leavesOn = limit && c.tradingDays(listed, limit.days, line && clause);
  if (line) c.move({ kind: "update", id, figures: { suspended: true } }, clause);
  // A line that a review adds while it is suspended is on the same clock.
  else if (leavesOn ?? terms) line = yield* c.on(leavesOn ?? date);
  if (!line || !(terms ?? isOn())) return;

  c.because({ kind: "held-at-price", clause });
  if (limit && leavesOn) c.because({ kind: "clock", clause: limit.clause, days: limit.days, leavesOn });
  const prices = limit && ["0", price() ?? "0"];
  c.latitude = { clause: limit?.clause ?? clause, terms: "open", decline: true, earliest: date, prices };

  const day = terms?.effective ?? (handling.unattended && !handling.ruling ? leavesOn : undefined);
  const leaving = day === undefined ? undefined : yield* c.on(day);
  if (!leaving || !(terms ?? isOn())) return;
  removeLine(
    c,
    leaving,
    limit && leavesOn && c.effective >= leavesOn ? limit.clause : clause,
    terms?.price ?? price(),
  );
}

/** Dealing resumes. A line that was removed meanwhile returns only where a rule says so. */
export function* relisting(c: EventCase): Course {
  const { id, date } = c.event;
  const { clause, reinstateClause } = c.rules.suspension;
  if (yield* c.on(date)) return c.move({ kind: "update", id, figures: { suspended: false } }, clause);
  const removed = c.state.removed.get(id);
  const stopped = c.market.history(id).on(addDays(date, -1))?.suspension?.facts.date;
  // One that stayed out after an earlier suspension has had its chance.
  if (!removed || stopped === undefined || removed.on < stopped) return;
  if (!reinstateClause) return c.because({ kind: "waits", clause });
  const { name, company } = removed.line;
  const departure = c.departureOf(id);
  if (departure)
    return c.because({ kind: "out-of-reach", clause: departure.clause, name, since: departure.event.title });

  const members = [...c.held.values()];
  const day = c.market.at(date);
  const [[own], smallest] = [bySize(c, [removed.line], day), bySize(c, members, day).at(-1)];
  const assessed = assessLine(c, id, c.opening);
  if (!own || !smallest || !assessed) return;
  const against = { other: smallest.name, otherCap: dollars(smallest.cap), met: own.cap.gt(smallest.cap) };
  if (!c.test({ kind: "above-smallest", clause: reinstateClause, name, cap: dollars(own.cap), ...against }))
    return;

  // It returns at the price at which it left, in the shares of today.
  const price = priceAfter(removed.price, c.market.history(id).actionsBetween(removed.on, c.effective));
  const sameReview = removed.on >= (c.review?.result.dates.effective ?? "");
  const line = {
    ...asHeld(assessed, c.opening),
    company,
    ...(sameReview && factorsOf(removed.line)),
    price,
    priceDate: businessDays(date, -1),
  };
  for (const held of sameReview ? [line] : weighEntrant(c, [line])) addLine(c, held, reinstateClause, true);
  if (!members.some((member) => member.company === company))
    removeSmallest(c, members, date, reinstateClause);
}
