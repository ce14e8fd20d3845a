import { applyToOtherLine, applyToOwnLine, replacing } from "./apply-event";
import { applyRow } from "./apply-row";
import { addDays, dateOfDay, dayNumber, type CalendarDate } from "./calendar-date";
import type { Close } from "./closes";
import { priceAfter, sharesAfter, type CorporateAction } from "./corporate-action";
import { exact, fromFloat, toDecimal } from "./exact";
import type { Entry, KnownEvent } from "./facts";
import type { Line } from "./line";
import { actionOf } from "./market-event";
import { lastFigure, type Panel } from "./panel";
import type { ActionTaken, Contradiction, Security } from "./security";

/** One line through time: each fact stays true until a later one says otherwise. */
export class LineHistory {
  readonly actions: ActionTaken[] = [];
  readonly contradictions: Contradiction[] = [];
  private readonly states: Security[] = [];
  /** For each entry, how many states, actions and contradictions there were before it. */
  private readonly marks: number[] = [];
  private readonly listed: CalendarDate;

  /**
   * `other` gives another line's state on a day, for the events that bring two lines together. `like` is a history of the
   * same line, whose work is reused for as long as it has the same entries.
   */
  constructor(
    private readonly id: string,
    private readonly entries: readonly Entry[],
    private readonly prices: readonly Panel[],
    other: (id: string, on: CalendarDate) => Security | undefined,
    like?: LineHistory,
  ) {
    const contradict = (found: Contradiction): void => {
      const { kind, event } = found;
      if (!this.contradictions.some((earlier) => earlier.kind === kind && earlier.event === event))
        this.contradictions.push(found);
    };
    // A row with no date describes a line, but does not list it before the event that does.
    this.listed = entries.find((entry) => "event" in entry && this.lists(entry.event))?.date ?? "";
    for (const entry of entries.slice(like?.listed === this.listed ? this.borrow(like) : 0)) {
      this.marks.push(this.states.length, this.actions.length, this.contradictions.length);
      const before = this.states.at(-1);
      let next: Security | undefined;
      if ("listing" in entry) {
        next = applyRow(before, entry.listing, entry.listing.lines.get(id) as Line, contradict);
        if (next && entry.date === "") next.from = this.listed;
      } else {
        const { event } = entry;
        const setting = { contradict, subject: () => other(event.facts.id, addDays(entry.date, -1)) };
        next = (event.facts.id === id ? applyToOwnLine : applyToOtherLine)(before, event, setting);
        const action = event.facts.id === id && actionOf(event.facts);
        if (action) next = this.take(action, event, next, contradict);
      }
      if (next) this.states.push(before && before.from > next.from ? { ...next, from: before.from } : next);
    }
  }

  on(date: CalendarDate): Security | undefined {
    let after = 0;
    for (let end = this.states.length; after < end;) {
      const middle = (after + end) >> 1;
      if ((this.states[middle] as Security).from > date) end = middle;
      else after = middle + 1;
    }
    return this.states[after - 1];
  }

  /** What it became after one day, up to another. */
  between(after: CalendarDate, through: CalendarDate): Security[] {
    return this.states.filter(({ from }) => from > after && from <= through);
  }

  /** The actions that adjusted it after one day, up to another. */
  actionsBetween(after: CalendarDate, through: CalendarDate): ActionTaken[] {
    return this.actions.filter(({ exDate, lapsed }) => !lapsed && exDate > after && exDate <= through);
  }

  /**
   * Its last price by the close of `at`, restated for the actions that have gone ex by `on`, and dated by the last of
   * them. A line that was not yet listed has the price that it came with.
   */
  price(at: CalendarDate, on = at): (Close & { restated: boolean }) | undefined {
    const security = this.on(at) ?? this.on(on);
    const stopped = security?.suspension && addDays(security.suspension.facts.date, -1);
    const close = lastFigure(this.prices, this.id, dayNumber(stopped && stopped < at ? stopped : at));
    const closedOn = close && dateOfDay(close.day);
    const given = security?.line.price;
    const last =
      close && closedOn && (given === undefined || closedOn >= (security?.pricedOn ?? "") || !this.on(at))
        ? { value: toDecimal(fromFloat(close.value)), date: closedOn }
        : given !== undefined && { value: given, date: security?.pricedOn ?? "" };
    if (!last) return undefined;
    const since = this.actionsBetween(last.date, on);
    const date = since.at(-1)?.exDate;
    return date
      ? { value: priceAfter(last.value, since), date, restated: true }
      : { ...last, restated: false };
  }

  /** Gives the number of entries that it has taken over. */
  private borrow(like: LineHistory): number {
    let same = 0;
    while (same < this.entries.length && this.entries[same] === like.entries[same]) same++;
    const [states, actions, contradictions] = like.marks.slice(3 * same);
    this.states.push(...like.states.slice(0, states));
    this.actions.push(...like.actions.slice(0, actions));
    this.contradictions.push(...like.contradictions.slice(0, contradictions));
    this.marks.push(...like.marks.slice(0, 3 * same));
    return same;
  }

  private lists({ facts }: KnownEvent): boolean {
    return facts.type === "new_issue"
      ? facts.id === this.id
      : facts.type === "spin_off" && facts.otherId === this.id;
  }

  private take(
    given: CorporateAction,
    event: KnownEvent,
    security: Security | undefined,
    contradict: (found: Contradiction) => void,
  ): Security | undefined {
    const [{ newShares }, before] = [event.facts, security?.line.shares];
    const ratio = newShares && before && toDecimal(exact(before).add(exact(newShares)).div(exact(before)));
    const action = ratio ? { ...given, ratio } : given;
    const close = this.price(addDays(action.exDate, -1), action.exDate)?.value;
    const lapsed =
      close !== undefined && action.amount !== undefined && exact(action.amount).gte(exact(close));
    this.actions.push({ ...action, event, close, lapsed });
    if (lapsed && action.type !== "rights") contradict({ kind: "worthless", id: this.id, event, close });
    if (lapsed || action.ratio === undefined || security?.line.shares === undefined) return security;
    const shares = sharesAfter(security.line.shares, [action]);
    return replacing(security, { ...security, line: { ...security.line, shares } }, event);
  }
}
