import { dateOfDay, type Month } from "./calendar-date";
import { groupBy } from "./group-by";
import { majorCurrency, partsOfMajor } from "./currency";

/** Figures by day and by key, such as a line's id or a currency. NaN is a day without one. */
export interface Panel {
  /** Day numbers, rising. */
  days: readonly number[];
  keys: readonly string[];
  /** A row for each day. */
  values: Float64Array;
}

/** By day number, then by key. */
export type DailyFigures = Map<number, Map<string, number>>;

export interface ChangedFigure {
  day: number;
  key: string;
  from: number;
  to: number;
}

const columns = new WeakMap<Panel, Map<string, number>>();

export function columnOf(panel: Panel, key: string): number | undefined {
  let known = columns.get(panel);
  if (!known) columns.set(panel, (known = new Map(panel.keys.map((name, column) => [name, column]))));
  return known.get(key);
}

export function setFigure(figures: DailyFigures, day: number, key: string, value: number): void {
  figures.set(day, (figures.get(day) ?? new Map<string, number>()).set(key, value));
}

export function monthOfDay(day: number): Month {
  return dateOfDay(day).slice(0, 7);
}

/** `figures` laid over a panel, with how many are new, and those that replace a different one. */
export function overlay(
  under: Panel | undefined,
  figures: DailyFigures,
): { panel: Panel; added: number; changed: ChangedFigure[] } {
  const names = new Set(under?.keys);
  for (const row of figures.values()) for (const key of row.keys()) names.add(key);
  const keys = [...names].sort();
  const days = [...new Set([...(under?.days ?? []), ...figures.keys()])].sort((a, b) => a - b);
  const panel = { days, keys, values: new Float64Array(days.length * keys.length).fill(NaN) };
  const moved = under?.keys.map((key) => columnOf(panel, key) as number) ?? [];
  under?.days.forEach((day, row) => {
    const start = days.indexOf(day) * keys.length;
    moved.forEach((to, from) => (panel.values[start + to] = under.values[row * moved.length + from] ?? NaN));
  });

  let added = 0;
  const changed: ChangedFigure[] = [];
  days.forEach((day, row) => {
    for (const [key, to] of figures.get(day) ?? []) {
      const at = row * keys.length + (columnOf(panel, key) as number);
      const from = panel.values[at] ?? NaN;
      if (Number.isNaN(from)) added += Number(!Number.isNaN(to));
      else if (from !== to) changed.push({ day, key, from, to });
      panel.values[at] = to;
    }
  });
  return { panel, added, changed };
}

/** A key's last figure on or before a day. The panels are in date order. */
export function lastFigure(
  panels: readonly Panel[],
  key: string,
  day: number,
): { value: number; day: number } | undefined {
  let after = 0;
  for (let end = panels.length; after < end;) {
    const middle = (after + end) >> 1;
    if ((panels[middle]?.days[0] ?? Infinity) > day) end = middle;
    else after = middle + 1;
  }
  for (let position = after - 1; position >= 0; position--) {
    const panel = panels[position] as Panel;
    const column = columnOf(panel, key);
    if (column === undefined) continue;
    for (let row = panel.days.length - 1; row >= 0; row--) {
      const on = panel.days[row] as number;
      const value = panel.values[row * panel.keys.length + column] as number;
      if (on <= day && !Number.isNaN(value)) return { value, day: on };
    }
  }
  return undefined;
}

/** The same for a currency's units to the US dollar. It knows the dollar, and pence and the like from their major currency. */
export function lastRate(
  panels: readonly Panel[],
  currency: string,
  day: number,
): ReturnType<typeof lastFigure> {
  if (currency === "USD") return { value: 1, day };
  const own = lastFigure(panels, currency, day);
  const code = majorCurrency(currency);
  const major = code === undefined ? undefined : lastFigure(panels, code, day);
  if (!major || (own && own.day >= major.day)) return own;
  return { value: Number((major.value * partsOfMajor(currency)).toPrecision(15)), day: major.day };
}

/** One for each month, in date order. */
export function panelsOf(figures: DailyFigures): Panel[] {
  const days = [...figures].sort(([a], [b]) => a - b);
  return [...groupBy(days, ([day]) => monthOfDay(day)).values()].map(
    (own) => overlay(undefined, new Map(own)).panel,
  );
}
