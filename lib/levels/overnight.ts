import { addDays, dayNumber, type CalendarDate } from "../market/calendar-date";
import type { CorporateAction } from "../market/corporate-action";
import { applyEvent, Incalculable } from "./position";
import { isWorkingDay } from "./saved-state";
import type { TimelineInput } from "./timeline-input";
import { valuedLines, walkToClose, type Closing, type ValuedLine } from "./valuation";
import { Walk } from "./walk";

/** A part as it will open. Its lines' values over the divisor give the closing level, less `writtenDown`. */
export interface NextOpen {
  divisor: number;
  lines: ValuedLine[];
  /** The index points that it loses because a line leaves at a stated price, such as zero, and not at its close. */
  writtenDown: number;
}

export interface Overnight {
  close: Closing;
  opensOn: CalendarDate;
  /** Null if it will hold nothing, or if that night's changes cannot be made. */
  open: NextOpen | null;
}

/** A day's close, and the open that follows it. Null if the part has no level that day. */
export function overnight(input: TimelineInput, part: string, date: CalendarDate): Overnight | null {
  const walk = new Walk(input, part);
  const close = walkToClose(walk, part, date);
  if (!close) return null;
  const markets = [...walk.book.byMarket.groups.keys()];
  const isShut = (day: CalendarDate): boolean =>
    !isWorkingDay(dayNumber(day)) ||
    (markets.length > 0 && markets.every((market) => walk.markets.isOpen(market, day) === false));
  let opensOn = addDays(date, 1);
  while (isShut(opensOn)) opensOn = addDays(opensOn, 1);

  const lines = linesAtOpen(walk, part, opensOn);
  const divisor = walk.book.baskets.get(part)?.divisor ?? NaN;
  const writtenDown = walk.writtenDown(part);
  return { close, opensOn, open: lines.length > 0 && divisor > 0 ? { divisor, lines, writtenDown } : null };
}

/**
 * A part as it will stand once a review has taken effect, at a day's closes. The review's share counts allow for
 * `actions`, so the close of a line that joins is adjusted for those that go ex before then, as a member's is.
 */
export function proForma(
  input: TimelineInput,
  part: string,
  date: CalendarDate,
  { effective, actions }: { effective: CalendarDate; actions: readonly CorporateAction[] },
): ValuedLine[] {
  const walk = new Walk(input, part);
  for (const days = walk.through(date); !days.next().done;);
  const { slots, isHeld, quotes } = walk.book;
  for (const action of actions) {
    const slot = slots.get(action.id);
    if (slot === undefined || isHeld[slot] || action.exDate <= date || action.exDate >= effective) continue;
    const position = { id: action.id, units: 1, price: quotes.price[slot] as number };
    if (!(Number(action.amount) >= position.price)) applyEvent(position, action);
    quotes.price[slot] = position.price;
  }
  return linesAtOpen(walk, part, effective);
}

/** A repayment that is more than its close stops a later day, and must not stop this one. */
function linesAtOpen(walk: Walk, part: string, date: CalendarDate): ValuedLine[] {
  try {
    walk.open(date);
  } catch (error) {
    if (error instanceof Incalculable) return [];
    throw error;
  }
  return valuedLines(walk, part);
}
