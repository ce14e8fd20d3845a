import type { CalendarDate } from "../market/calendar-date";
import type { HeldLine } from "../market/composition";
import { compareLines, type LineGap, type TheirLine } from "./compare-lines";
import { measuresWith, type Variant } from "./series";
import { marketOf, type TimelineInput } from "./timeline-input";
import { valuedLines } from "./valuation";
import { Variants } from "./variants";
import { Walk, type ClosedDay } from "./walk";

/** What the other system says of one close. */
export interface TheirDay {
  levels?: Partial<Record<Variant, number>>;
  lines?: readonly TheirLine[];
}

/** Something of our own day that could have opened a gap. It is a lead, and no proof. */
export type Lead = { id: string; name: string } & (
  | { kind: "carried"; priceDate: CalendarDate }
  /** `points` is what it gave the level that day. */
  | { kind: "move"; move: number; points: number }
  | { kind: "dividend"; points: number }
  | { kind: "change" }
);

export interface ComparedDay {
  date: CalendarDate;
  /** Null on a day for which that system has no level. */
  ours: number | null;
  theirs: number | null;
  /** Whether the two levels agree, and how much of their gap is new since the last day that had both. */
  agree: boolean | null;
  moved: number;
  /** Null unless their constituents are loaded for the day. The largest first. */
  lines: LineGap[] | null;
  leads: Lead[];
}

/** Levels are published to two places, and two systems round their factors differently by up to a tenth of a basis point. */
export const allowance = (level: number): number => Math.max(0.005 + 1e-9, level * 1e-5);

const LEADS = 5;

/** Sets a part of an index against another system on each day that the other has, oldest first. */
export function runInParallel(
  input: TimelineInput,
  { part, variant, currency }: { part: string; variant: Variant; currency: string },
  theirDays: ReadonlyMap<CalendarDate, TheirDay>,
): ComparedDay[] {
  const compared = new Map<CalendarDate, ComparedDay>();
  for (const [date, { levels }] of [...theirDays].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const theirs = levels?.[variant] ?? null;
    compared.set(date, { date, ours: null, theirs, agree: null, moved: 0, lines: null, leads: [] });
  }
  const walk = new Walk(input, part);
  const variants = new Variants(input, walk);
  const column = measuresWith(input.currencies).indexOf(`${variant} ${currency}`);
  let ratio = 1;
  for (const day of walk.through([...compared.keys()].at(-1) ?? "")) {
    const ours = variants.rows(day).get(part)?.[column];
    const [own, basket] = [compared.get(day.date), day.closed.get(part)];
    if (!own || !basket || !ours || !day.priced) continue;
    own.ours = ours;
    const pointsPerDollar = ours / basket.value;
    const { lines } = theirDays.get(day.date) ?? {};
    if (lines)
      own.lines = compareLines(
        valuedLines(walk, part),
        lines,
        pointsPerDollar,
        (code) => walk.rate(code).value,
      );
    if (own.theirs === null) continue;
    own.agree = Math.abs(ours - own.theirs) <= allowance(ours);
    const moved = ours - own.theirs * ratio;
    // Two roundings lie between one day's gap and the next.
    if (Math.abs(moved) > 2 * allowance(ours) || (!own.agree && ratio === 1)) own.moved = moved;
    if (own.moved !== 0 && !own.agree)
      own.leads = leadsOf(walk, day, { part, variant, pointsPerDollar, moved });
    ratio = own.agree ? 1 : ours / own.theirs;
  }
  return [...compared.values()];
}

function leadsOf(
  walk: Walk,
  { date, openPrice, dividends, closed }: ClosedDay,
  about: { part: string; variant: Variant; pointsPerDollar: number; moved: number },
): Lead[] {
  const { part, variant, pointsPerDollar, moved } = about;
  const lines = valuedLines(walk, part).sort((a, b) => b.value - a.value);
  const named = ({ id, name }: HeldLine): { id: string; name: string } => ({ id, name });
  const carried = lines.flatMap(({ line, priceDate }): Lead | [] =>
    priceDate < date && !line.suspended && walk.markets.isOpen(marketOf(line), date) !== false
      ? { ...named(line), kind: "carried", priceDate }
      : [],
  );
  const changes = walk.changes.flatMap(({ date: on, cause }): Lead | [] =>
    on === date ? { id: cause.id, name: cause.title, kind: "change" } : [],
  );
  const paid = (variant === "capital" ? [] : dividends).flatMap(({ slot, amount }): Lead | [] => {
    const points = (closed.get(part)?.worth(slot, amount) ?? 0) * pointsPerDollar;
    return points > 0 ? { ...named(walk.book.lines[slot] as HeldLine), kind: "dividend", points } : [];
  });

  // A wrong price, or a corporate action that only one system has, shows as a line that parted from the rest.
  const opened = ({ value, price, slot }: (typeof lines)[number]): number =>
    (value * (openPrice[slot] as number)) / price;
  const moves = lines.map(({ price, slot }) => price / (openPrice[slot] as number) - 1);
  const usual = moves.toSorted((a, b) => a - b)[moves.length >> 1] ?? 0;
  const apart = lines
    .map((own, place) => {
      const move = moves[place] as number;
      const miss = Math.abs((opened(own) * (move - usual) * pointsPerDollar) / moved - 1);
      return { miss, lead: { ...named(own.line), move, points: opened(own) * move * pointsPerDollar } };
    })
    .filter(({ miss }) => miss < 0.5)
    .sort((a, b) => a.miss - b.miss)
    .map(({ lead }): Lead => ({ ...lead, kind: "move" }));
  return [carried, changes, paid, apart].flatMap((leads) => leads.slice(0, LEADS));
}
