import type { Task } from "../../compute/task";
import { dateOfDay, type CalendarDate, type Month } from "../../market/calendar-date";
import { overlay, setFigure, type DailyFigures, type Panel } from "../../market/panel";
import { DAILY_KINDS, readPanel, type DailyKind, type DailyState, type Shelf } from "./daily-store";
import { findJumps } from "./find-jumps";
import { LISTED, type LoadSummary } from "./load-summary";
import { figuresIn, isDailyKind } from "./merge-daily";
import { mergeSheets } from "./merge-sheets";
import { bookMonths, readBook, type Layer } from "./month-book";
import { isLargeStore, type NextState } from "./read-daily-files";
import { StoreUpdate } from "./store-update";

/** A load from before the store kept layers. What it said is what it changed. */
interface EarlyLoad {
  seq: number;
  stateHash: string;
  stands: boolean;
}

interface Withdrawal extends Pick<Layer, "load" | "at"> {
  withdraws: NonNullable<LoadSummary["withdraws"]>;
  before: DailyState;
  /** In order. They come before every other load. */
  early: EarlyLoad[];
}

/** The store as it would be had one load never been made. Whatever that replaced comes back, and later loads stay. */
export const takeOutLoad: Task<Withdrawal, NextState> = {
  name: "take-out-load",
  lane: "files",
  isLong: ({ before }) => isLargeStore(before),
  async run({ withdraws, before, early, ...load }, tools) {
    const update = new StoreUpdate(tools, before);
    const sheets: CalendarDate[] = [];
    const panels: [DailyKind, Month][] = [];
    for (const month of bookMonths(before)) {
      const own = (await readBook(tools, before, month)).layers.filter(
        (layer) => layer.load === withdraws.load,
      );
      if (own.length === 0) continue;
      const book = await update.book(month);
      book.layers = book.layers.filter((layer) => layer.load !== withdraws.load);
      for (const { kind, dates } of own) {
        if (isDailyKind(kind)) panels.push([kind, month]);
        else if (kind === "securities") sheets.push(...dates);
        else for (const date of dates) update.touch(kind, date);
      }
    }
    const states = await Promise.all(early.map(({ stateHash }) => tools.blobs.json<DailyState>(stateHash)));
    const place = early.findIndex(({ seq }) => seq === withdraws.load);
    for (const kind of DAILY_KINDS)
      for (const [month, { hash }] of Object.entries(states[place]?.[kind] ?? {}))
        if (hash !== states[place - 1]?.[kind][month]?.hash) panels.push([kind, month]);

    for (const [kind, month] of panels) {
      let panel: Panel | undefined;
      for (const [position, state] of states.entries()) {
        const [was, now] = [states[position - 1]?.[kind][month], state[kind][month]];
        if (!early[position]?.stands || was?.hash === now?.hash) continue;
        panel = overlay(
          panel,
          differences(await figuresOf(tools, was, kind), await figuresOf(tools, now, kind)),
        ).panel;
      }
      for (const layer of (await update.book(month)).layers)
        if (layer.kind === kind) panel = overlay(panel, await figuresOf(tools, layer, kind)).panel;

      const was = await figuresOf(tools, before[kind][month], kind);
      for (const [day, row] of differences(was, panel ? figuresIn(panel, kind) : new Map())) {
        const date = dateOfDay(day);
        update.touch(kind, date);
        for (const [key, to] of row) {
          const from = was.get(day)?.get(key);
          if (from !== undefined)
            update.corrections.push({ kind, key, date, from, to: Number.isNaN(to) ? null : to });
        }
      }
      update.setMonth(kind, month, panel);
    }
    await mergeSheets(update, sheets, load);
    await findJumps(update);
    const { corrections, touched } = update;
    const counts = { added: 0, corrected: corrections.length, corrections: corrections.slice(0, LISTED) };
    return { ...update.finish(), summary: { files: [], ...counts, warnings: [], touched, withdraws } };
  },
};

async function figuresOf(
  shelf: Shelf,
  stored: { hash: string } | undefined,
  kind: DailyKind,
): Promise<DailyFigures> {
  return stored ? figuresIn(await readPanel(shelf, stored), kind) : new Map();
}

/** What must be laid over one set of figures to give the other. NaN takes a figure away. */
function differences(was: DailyFigures, now: DailyFigures): DailyFigures {
  const changed: DailyFigures = new Map();
  for (const [day, row] of now)
    for (const [key, value] of row) if (was.get(day)?.get(key) !== value) setFigure(changed, day, key, value);
  for (const [day, row] of was)
    for (const key of row.keys()) if (!now.get(day)?.has(key)) setFigure(changed, day, key, NaN);
  return changed;
}
