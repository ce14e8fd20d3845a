import { businessDays } from "../market/business-days";
import { idOf, type HeldLine } from "../market/composition";
import { priceAfter, sharesAfter } from "../market/corporate-action";
import { toDecimal } from "../market/exact";
import type { EventCase } from "./event-case";
import { inEachWeighting } from "./factors";
import { weighEntrant } from "./hold-weights";
import {
  countCompanies,
  hasTaken,
  linesOf,
  outcomeIn,
  type DeterminedReview,
  type Made,
} from "./index-state";
import { figuresAsOf, updateFloat } from "./mechanisms/figures";
import { followOtherDeletions } from "./mechanisms/follow-parent";
import { followRungs } from "./mechanisms/follow-rungs";
import { addLine, wholeInvestability } from "./newcomer";
import { deleteLine, fillVacancy, removeLine, removeSmallest } from "./vacancy";

/**
 * A review replaces every line with its own. On that morning, whatever it had not allowed for of an earlier event is
 * done to its lines, and the rest of its changes stand.
 */
export function carryOver(c: EventCase): void {
  const { review } = c;
  if (!review || c.declined) return;
  const waitingFor = c.effective;
  const made = c.changes.length;
  [c.effective, c.carrying] = [review.result.dates.effective, true];
  carryMembers(c, review);
  cancelAddition(c);
  followOtherDeletions(c);
  followRungs(c);
  for (const id of [c.event.id, c.event.otherId]) if (id !== undefined) carryFigures(c, review, id);
  const first = c.changes[made];
  if (first && !c.reasons.some(({ kind }) => kind === "cancelled" || kind === "carried-over"))
    c.because({ kind: "carried-over", clause: first.clause });
  [c.effective, c.carrying] = [waitingFor, false];
}

/** The last addition or deletion of each line since the cut-off, where the review's lines do not show it. */
function unseenMoves({ state }: EventCase, review: DeterminedReview): Made[] {
  const last = new Map<string, Made>();
  for (const made of state.made)
    if (made.effective < review.result.dates.effective && ["add", "delete"].includes(made.move.kind))
      last.set(idOf(made.move), made);
  const { held = [], dropped = [] } = review.events?.afterwards ?? {};
  const wasMember = (id: string): boolean =>
    dropped.includes(id) ||
    (Boolean(outcomeIn(review, id)?.wasMember) && !held.some((line) => line.id === id));
  return [...last]
    .filter(([id, { move }]) => {
      const isDeletion = move.kind === "delete";
      return (
        state.holdings.has(id) === isDeletion &&
        state.eve.has(id) !== isDeletion &&
        wasMember(id) === isDeletion
      );
    })
    .map(([, made]) => made);
}

/**
 * A line that the event added stays, unless a rung above now has it, and one that it deleted stays out. A fixed count is
 * then kept, by its own rules.
 */
function carryMembers(c: EventCase, review: DeterminedReview): void {
  if (!c.changes.some(({ move }) => move.kind === "add" || move.kind === "delete")) return;
  const unseen = unseenMoves(c, review);
  const own = unseen.filter(({ eventId }) => eventId === c.known.id).map(({ move }) => move);
  const isAbove = (id: string): boolean => c.above.some(({ held }) => held.has(id));
  let replaced: string | undefined;
  for (const move of own) {
    const id = idOf(move);
    const clause = c.changeTo(id, move.kind)?.clause ?? "";
    const line = move.kind === "delete" ? c.held.get(id) : c.state.eve.get(id);
    if (line && move.kind === "delete") {
      deleteLine(c, line, clause);
      replaced = line.company;
    } else if (line && !isAbove(id)) {
      const placed = withPlace(c, line);
      const [weighed = placed] = c.event.type === "spin_off" ? [] : weighEntrant(c, [placed], replaced);
      addLine(c, weighed, clause, false);
    }
  }

  const { selection } = c.rulebook;
  if (own.length === 0 || selection.method !== "rank-buffer") return;
  // The other events have their turn too, so the count is that which all of them together will leave.
  const coming = new Map(c.held);
  for (const { move } of unseen.filter(({ eventId }) => eventId !== c.known.id)) {
    const line = c.state.eve.get(idOf(move));
    if (!line) coming.delete(idOf(move));
    else if (!isAbove(line.id)) coming.set(line.id, line);
  }
  const mayExceed = c.event.type === "spin_off" && c.rules.spinOff.keeps !== "rebalance";
  const excess = countCompanies(coming.values()) - selection.count;
  const { vacancy, pending = vacancy } = c.rules.removal.clauses;
  if (excess > 0 && c.finished && !mayExceed && own.some(({ kind }) => kind === "add")) {
    const newer = new Set(c.state.made.flatMap(({ move }) => (move.kind === "add" ? move.line.company : [])));
    const earlier = [...c.held.values()].filter(
      ({ id, company }) => c.state.eve.has(id) && coming.has(id) && !newer.has(company),
    );
    // A short rung of a ladder may have kept none of its earlier members.
    const among = earlier.length > 0 ? earlier : [...c.held.values()].filter(({ id }) => coming.has(id));
    removeSmallest(c, among, businessDays(c.effective, -1), selection.clauses.count);
  } else if (excess < 0 && own.some(({ kind }) => kind === "delete"))
    if (c.rules.replacement || c.rulebook.replace || !own.some(({ kind }) => kind === "add"))
      fillVacancy(c, pending, undefined, replaced);
}

/** The review's capping has replaced every factor. A spun-off line takes its parent's, so that the two keep their weight. */
function withPlace(c: EventCase, line: HeldLine): HeldLine {
  const parent = c.event.type === "spin_off" ? c.held.get(c.event.id) : undefined;
  const { value: price = line.price, date } = c.market.at(businessDays(c.effective, -1)).price(line.id) ?? {};
  return {
    ...line,
    price,
    priceDate: date || line.priceDate,
    investability: wholeInvestability(line),
    ...inEachWeighting(c.rulebook, (_, seen) => (parent ? seen(parent).cappingFactor : "1")),
    segment: parent?.segment ?? line.segment,
  };
}

/** The review would bring in a line that the event has put out of reach. */
function cancelAddition(c: EventCase): void {
  const { id, type } = c.event;
  const line = c.finished && !c.state.eve.has(id) ? c.held.get(id) : undefined;
  const departure = line && c.departureOf(id);
  if (!line || departure?.event.id !== c.known.id) return;
  // A suspended line can be held, for as long as a member could.
  const { limit } = c.rules.suspension;
  if (type === "suspension" && !(limit && c.tradingDays(line, limit.days) <= c.effective)) return;
  c.because({ kind: "cancelled", clause: departure.clause });
  removeLine(c, line, departure.clause);
}

function carryFigures(c: EventCase, review: DeterminedReview, id: string): void {
  const line = c.held.get(id);
  if (!line || !linesOf(review).has(id)) return;
  const { type, date } = c.event;
  const { cutOff, lastClose } = review.result.dates;
  const security = c.market.history(id).on(lastClose);

  if (type === "suspension" || type === "relisting") {
    const suspended = security?.suspension !== undefined;
    if (suspended === (type === "suspension"))
      c.move({ kind: "update", id, figures: { suspended } }, c.rules.suspension.clause);
  }
  // Where a float waits for the quarter, its own turn comes later this morning.
  const isLatest = security?.setBy.freeFloat?.event?.id === c.known.id;
  if (type === "free_float" && c.finished && isLatest && date > cutOff && !hasFloat(c, review, line))
    updateFloat(c, line, lastClose, true);

  const figures = sharesDue(c, review, id);
  const clause = c.changes[0]?.clause ?? c.rules.clauses.actions;
  if (figures && c.held.has(id)) c.move({ kind: "update", id, figures }, clause);
}

/** Whether the review has the float already. If the index had taken it before the review, it is put back as it was. */
function hasFloat(c: EventCase, review: DeterminedReview, line: HeldLine): boolean {
  const eve = c.state.eve.get(line.id);
  if (!eve) return false;
  const taken = review.events?.floats?.some(
    ({ id, announcedOn }) => id === line.id && announcedOn === c.event.announcedOn,
  );
  if (!taken && (c.rules.float.above === undefined || c.changeTo(line.id, "update")))
    c.move(
      { kind: "update", id: line.id, figures: { investability: eve.investability } },
      c.rules.float.clause,
    );
  return true;
}

/** The count that the review's line should have, if this event is one that it missed. */
function sharesDue(
  c: EventCase,
  review: DeterminedReview,
  id: string,
): Partial<Pick<HeldLine, "shares" | "price">> | null {
  const { cutOff, lastClose, effective } = review.result.dates;
  const history = c.market.history(id);
  const given = linesOf(review).get(id) as HeldLine;
  const counts =
    review.events?.adjustments.filter((other) => other.id === id && other.type === "shares") ?? [];
  const onTheDay = history.actionsBetween(lastClose, effective).filter((action) => hasTaken(review, action));

  const missedCounts = c.state.made.filter(
    ({ move, effective: day, event }) =>
      idOf(move) === id &&
      // A line that takes another's place has the shares that were issued for it.
      (move.kind === "add"
        ? event.otherId === id && event.type !== "spin_off"
        : move.kind === "update" && move.figures.shares) &&
      day < effective &&
      !counts.some(({ exDate }) => exDate >= day),
  );
  const eve = c.state.eve.get(id);
  if (eve && missedCounts.length > 0)
    return missedCounts.at(-1)?.eventId === c.known.id ? { shares: sharesAfter(eve.shares, onTheDay) } : null;

  const missed = history.actionsBetween(cutOff, lastClose).filter((action) => !hasTaken(review, action));
  if (missed.some(({ event }) => event.id === c.known.id)) {
    const lastCount = counts.at(-1)?.exDate ?? "";
    return {
      shares: sharesAfter(
        given.shares,
        missed.filter(({ exDate }) => exDate > lastCount),
      ),
      price: priceAfter(
        given.price,
        missed.filter(({ exDate }) => exDate > given.priceDate),
      ),
    };
  }

  // The review's file lagged behind an action that nobody had recorded.
  const atCutOff = history.on(cutOff);
  const lagged = atCutOff?.replaced?.event.id === c.known.id && atCutOff.listing?.date === cutOff;
  const seen = outcomeIn(review, id)?.shares ?? "";
  const due = lagged && atCutOff.replaced?.counts.includes(seen) && figuresAsOf(c, id, lastClose);
  const notYet = history.actionsBetween(lastClose, effective).length > onTheDay.length;
  return due && !notYet ? { shares: toDecimal(due.value.shares) } : null;
}
