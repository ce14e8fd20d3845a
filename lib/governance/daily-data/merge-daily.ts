import { dateOfDay } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { monthOfDay, overlay, type DailyFigures, type Panel } from "../../market/panel";
import { DAILY_KINDS, readPanel, type DailyKind } from "./daily-store";
import { FIGURE_KINDS, figuresOn, type FigureKind, type Layer } from "./month-book";
import type { StoreUpdate } from "./store-update";

export type GivenFigures = Partial<Record<FigureKind, DailyFigures>>;

/** In a layer of withholding rates, it stands for a dividend that was given without one. */
const UNSTATED = -1;

export const isDailyKind = (kind: string): kind is DailyKind => DAILY_KINDS.some((known) => known === kind);

/** Lays a load's figures over the store. Only the months that change are written again. */
export async function mergeDaily(
  update: StoreUpdate,
  given: GivenFigures,
  load: Pick<Layer, "load" | "at">,
): Promise<void> {
  for (const kind of FIGURE_KINDS) {
    for (const [month, days] of groupBy(given[kind] ?? [], ([day]) => monthOfDay(day))) {
      const book = await update.book(month);
      const figures = new Map(days);
      const known: DailyFigures = new Map();
      for (const day of isDailyKind(kind) ? [] : figures.keys())
        known.set(day, await figuresOn(update, book, kind, dateOfDay(day)));
      const stored = isDailyKind(kind) && update.state[kind][month];
      const under = stored ? await readPanel(update, stored) : overlay(undefined, known).panel;
      const { panel, added, changed } = overlay(under, figures);

      const own = overlay(undefined, kind === "withholding" ? marked(figures) : figures).panel;
      book.layers.push({ ...load, kind, hash: update.keepPanel(own), dates: own.days.map(dateOfDay) });
      if (added + changed.length === 0) continue;
      if (isDailyKind(kind)) update.setMonth(kind, month, panel);
      for (const day of added > 0 ? own.days : changed.map((figure) => figure.day))
        update.touch(kind, dateOfDay(day));
      if (kind === "volumeShares") continue;
      update.added += added;
      for (const { day, key, from, to } of changed)
        update.corrections.push({ kind, key, date: dateOfDay(day), from, to: Number.isNaN(to) ? null : to });
    }
  }
}

function marked(figures: DailyFigures): DailyFigures {
  return new Map(
    Array.from(figures, ([day, row]) => [
      day,
      new Map(Array.from(row, ([key, value]) => [key, Number.isNaN(value) ? UNSTATED : value])),
    ]),
  );
}

/** The figures of a month's panel or of a layer, as `mergeDaily` would be given them. */
export function figuresIn({ days, keys, values }: Panel, kind: FigureKind): DailyFigures {
  return new Map(
    days.map((day, row) => {
      const figures = new Map<string, number>();
      keys.forEach((key, column) => {
        const value = values[row * keys.length + column] as number;
        if (!Number.isNaN(value))
          figures.set(key, kind === "withholding" && value === UNSTATED ? NaN : value);
      });
      return [day, figures];
    }),
  );
}
