import { addMonths, dateOfDay, type Month } from "../../market/calendar-date";
import { lastFigure, type Panel } from "../../market/panel";
import { readPanel } from "./daily-store";
import { figuresOn, type Jump } from "./month-book";
import type { StoreUpdate } from "./store-update";

/** The smallest usual split is 3 for 2, and the market moves on that day too. */
const LARGE_MOVE = 1.4;

/** A file's previous close may be rounded otherwise than its close was. */
export const ROUNDING = 0.0005;

/** A close is compared with one that is up to so many months older. */
const MONTHS_BACK = 2;

/**
 * Notes the closes that do not follow from the one before, on every day that the update could bear on. It does so for
 * the whole market, so that setting them against the holdings later reads no prices.
 */
export async function findJumps(update: StoreUpdate): Promise<void> {
  const spans = [update.touched.prices, update.touched.references].flatMap((span) => span ?? []);
  const [from] = spans.map((span) => span.from).sort();
  const last = spans
    .map((span) => span.to)
    .sort()
    .at(-1);
  if (!from || !last) return;
  const panelOf = async (month: Month): Promise<Panel[]> => {
    const stored = update.state.prices[month];
    return stored ? [await readPanel(update, stored)] : [];
  };

  const end = addMonths(last.slice(0, 7), MONTHS_BACK);
  for (let month = from.slice(0, 7); month <= end; month = addMonths(month, 1)) {
    const book = await update.book(month);
    book.jumps = book.jumps.filter(({ date }) => date < from);
    const [panel] = await panelOf(month);
    if (!panel) continue;
    const panels = [panel];
    for (let back = 1; back <= MONTHS_BACK; back++)
      panels.unshift(...(await panelOf(addMonths(month, -back))));
    for (const [row, day] of panel.days.entries()) {
      if (dateOfDay(day) < from) continue;
      const references = await figuresOn(update, book, "references", dateOfDay(day));
      book.jumps = book.jumps.concat(jumpsOn(panels, row, references));
    }
  }
}

function jumpsOn(panels: readonly Panel[], row: number, references: ReadonlyMap<string, number>): Jump[] {
  const { days, keys, values } = panels.at(-1) as Panel;
  const day = days[row] as number;
  const byLastDay = new Map<number, { referenced: number; jumps: Jump[] }>();
  keys.forEach((id, column) => {
    const price = values[row * keys.length + column] as number;
    const last = !Number.isNaN(price) && lastFigure(panels, id, day - 1);
    if (!last) return;
    const group = byLastDay.get(last.day) ?? { referenced: 0, jumps: [] };
    byLastDay.set(last.day, group);
    const reference = references.get(id);
    if (reference !== undefined) group.referenced++;
    if (
      reference === undefined ? isLarge(price, last.value) : Math.abs(reference / last.value - 1) > ROUNDING
    )
      group.jumps.push({
        id,
        date: dateOfDay(day),
        price,
        close: last.value,
        closedOn: dateOfDay(last.day),
        reference,
      });
  });
  // Where most previous closes differ from ours, a day has not been loaded, and they say nothing of any one line.
  return [...byLastDay.values()].flatMap(({ referenced, jumps }) =>
    referenced >= 5 && jumps.filter(({ reference }) => reference).length > referenced / 2
      ? jumps.flatMap(({ reference: _, ...jump }) => (isLarge(jump.price, jump.close) ? jump : []))
      : jumps,
  );
}

export function isLarge(price: number, close: number): boolean {
  return Math.max(price / close, close / price) >= LARGE_MOVE;
}
