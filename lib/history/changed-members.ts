import type { Caused, LaterChange, SinceCutOff } from "../engine/since-cut-off";
import { departureOf } from "../events/departure";
import { causeOfDeletion } from "../events/index-state";
import { addDays, monthsAfter } from "../market/calendar-date";
import { idOf, type Move } from "../market/composition";
import type { Line } from "../market/line";
import { findScreen } from "../rulebook/find-screen";
import { maintenanceOf } from "../rulebook/maintenance-of";
import { compareOccasions } from "./agenda";
import type { Outlook } from "./outlook";
import type { EventStep } from "./index-record";
import { asMember } from "./new-figures";

type Gone = SinceCutOff["gone"][number];

const causedBy = ({ cause }: EventStep): Caused => ({ clause: cause.clause, about: cause.title });

/** Each addition and deletion since the cut-off, in order. */
function movesIn({ steps }: Outlook): { step: EventStep; move: Move & { kind: "add" | "delete" } }[] {
  return steps
    .map((step) => ({ kind: "settled", day: step.effective, step }) as const)
    .sort(compareOccasions)
    .flatMap(({ step }) =>
      step.moves.flatMap((move) => (move.kind === "add" || move.kind === "delete" ? { step, move } : [])),
    );
}

/** The lines that are known to be out of reach by the effective day. A member goes only when its own event takes it. */
export function goneLines(outlook: Outlook): Gone[] {
  const { market, listed, dates, state, rulebook, parent } = outlook;
  const gone = new Map<string, Gone>();
  const newer = market.facts.listings.filter(({ date }) => date > dates.cutOff && date < dates.effective);
  for (const id of new Set([...market.eventful(), ...newer.flatMap(({ lines }) => [...lines.keys()])])) {
    if (!listed.has(id)) continue;
    const departure =
      !state.holdings.has(id) &&
      departureOf(market, id, dates.effective, rulebook, parent?.state.review?.result.dates.cutOff);
    const cause = departure
      ? { clause: departure.clause, about: departure.event.title }
      : lostSinceCutOff(outlook, id);
    if (cause) gone.set(id, { id, ...cause });
  }

  for (const { step, move } of movesIn(outlook)) {
    const reason = move.kind === "delete" && listed.has(move.id) && causeOfDeletion(move.id, step.event);
    if (!reason || step.afterReview) continue;
    // One that leaves on the effective day at a stated price must still be there for the level to bear that price.
    const onTheDay = step.effective === dates.effective;
    if (onTheDay ? move.price === undefined : !state.holdings.has(move.id))
      gone.set(move.id, { id: move.id, ...causedBy(step), ...(onTheDay && { reason }) });
  }
  return [...gone.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** A row or an event after the cut-off may put a line under surveillance, or out of the underlying index. */
function lostSinceCutOff(
  { market, listed, dates, rulebook, parent, state }: Outlook,
  id: string,
): Omit<Gone, "id"> | undefined {
  const { line, listing, setBy } = market.history(id).on(addDays(dates.effective, -1)) ?? {};
  const given = listed.get(id);
  const byRow = listing && listing.date > dates.cutOff ? listing.name : undefined;
  const watched = findScreen(rulebook, "surveillance");
  const event = setBy?.surveillance?.event;
  if (watched && line?.surveillance && !given?.surveillance) {
    const about = event ? event.facts.date > dates.cutOff && !state.holdings.has(id) && event.title : byRow;
    if (about) return { clause: watched.clause, about, reason: "surveillance" };
  }
  const drawn = parent ? undefined : findScreen(rulebook, "underlying-index");
  const left = drawn && given?.underlying?.includes(drawn.index) && !line?.underlying?.includes(drawn.index);
  const byEvent = drawn && market.history(id).on(dates.effective)?.left?.[drawn.index];
  return left && byRow && !byEvent ? { clause: drawn.memberClause ?? drawn.clause, about: byRow } : undefined;
}

/** The members that an event added after the cut-off, and spun-off lines whose record is still too short to be tested. */
export function joinedLines(outlook: Outlook): SinceCutOff["joined"] {
  const causes = new Map<string, Caused>();
  for (const { id, testedFrom, ...cause } of spunOffLines(outlook))
    if (testedFrom > outlook.dates.cutOff) causes.set(id, { clause: cause.clause, about: cause.about });
  for (const { step, move } of movesIn(outlook))
    if (move.kind === "add" && outlook.state.holdings.has(move.line.id) && !step.afterReview)
      causes.set(move.line.id, causedBy(step));
  return [...causes].flatMap(([id, cause]) => {
    const line = describe(outlook, id);
    return line ? { line, ...cause } : [];
  });
}

/** A spun-off line and its parent are tested at the first review by whose cut-off it has a long enough record. */
export function retestedLines(outlook: Outlook): NonNullable<SinceCutOff["retested"]> {
  const { dates, state } = outlook;
  return spunOffLines(outlook)
    .filter(
      ({ testedFrom }) =>
        testedFrom <= dates.cutOff && testedFrom > (state.review?.result.dates.cutOff ?? ""),
    )
    .flatMap(({ id, parent, testedFrom: _, ...rest }) => [
      { id, isChild: true, ...rest },
      ...(state.holdings.has(parent) ? [{ id: parent, isChild: false, ...rest }] : []),
    ]);
}

function spunOffLines({
  rulebook,
  market,
  state,
  dates,
}: Outlook): (Caused & Record<"id" | "parent" | "on" | "testedFrom", string>)[] {
  const { retestMonths, clause } = maintenanceOf(rulebook).spinOff;
  if (!retestMonths) return [];
  return [...market.eventful()].flatMap((id) => {
    const event = state.holdings.has(id) && market.history(id).on(dates.lastClose)?.spunOff;
    if (!event) return [];
    const { id: parent, date: on } = event.facts;
    return { id, parent, on, testedFrom: monthsAfter(on, retestMonths), clause, about: event.title };
  });
}

/** What events have done to a review's lines since it was determined, and what they will do on its effective day. */
export function afterwardsOf(then: Outlook, now: Outlook, gone: readonly Gone[]): SinceCutOff["afterwards"] {
  const { effective, capping } = now.dates;
  // The review has dropped such a line itself, and filled the place.
  const forestalled = (step: EventStep): boolean => gone.some(({ id }) => id === step.event.id);
  const changes = movesIn(now).flatMap(({ step, move }): LaterChange | [] => {
    const late = capping !== null && step.event.announcedOn > capping;
    const itself = !step.afterReview;
    if (step.effective !== effective || (itself && (late || capping === null || forestalled(step))))
      return [];
    // A late spin-off takes its parent's new factor, which only the event's own step can give it.
    if (late && step.event.type === "spin_off") return [];
    const line = move.kind === "add" ? describe(now, move.line.id) : undefined;
    if (move.kind === "add" && !line) return [];
    const joins = line && move.kind === "add" ? { line, segment: move.line.segment } : undefined;
    return {
      id: idOf(move),
      ...causedBy(step),
      joins,
      only: itself ? "capping" : late ? "final" : undefined,
    };
  });
  const [before, after] = [then.state.holdings, now.state.holdings];
  const held = [...after.values()].filter(({ id }) => !before.has(id)).map((line) => asMember(now, line));
  const dropped = [...before.keys()].filter((id) => !after.has(id));
  return changes.length + held.length + dropped.length > 0 ? { changes, held, dropped } : undefined;
}

/**
 * A line as the review's file has it or, if it is newer than that, as it was on its first day. A spun-off one has the
 * price that was taken off its parent's, since a close of its own would be later than the review's other prices.
 */
function describe({ listed, market, dates }: Outlook, id: string): Line | undefined {
  const history = market.history(id);
  const first = history.on(dates.cutOff)
    ? dates.cutOff
    : history.between(dates.cutOff, dates.effective)[0]?.from;
  if (listed.has(id) || first === undefined) return listed.get(id);
  const security = history.on(first);
  return security?.spunOff && first > dates.cutOff ? security.line : market.at(first).line(id);
}
