import { packLarge } from "../../ledger/blobs";
import { addDays, type CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { datesOf, type Layer } from "./month-book";
import { registerOn, snapshotOf, takeSheets, type Changes, type Sheet } from "./register";
import type { StoreUpdate } from "./store-update";
import { overSnapshot, readSheet } from "./stored-sheet";

/**
 * Works out the register's changes again from the first of `dates`, with a load's `sheets` among the stored ones. A
 * new day costs one day. An earlier one costs those after it, until a month begins as it did before.
 * Returns how many lines are new or differ on the days of the sheets.
 */
export async function mergeSheets(
  update: StoreUpdate,
  dates: readonly CalendarDate[],
  { sheets = [], ...load }: Pick<Layer, "load" | "at"> & { sheets?: readonly Sheet[] },
): Promise<number> {
  const [from, last = ""] = [dates.toSorted()[0], dates.toSorted().at(-1)];
  if (from === undefined) return 0;
  const register = await registerOn(update, update.state, addDays(from, -1));
  const given = groupBy(sheets, ({ date }) => date);
  for (const date of given.keys()) await update.book(date.slice(0, 7));

  let described = 0;
  for (const month of update.monthsFrom(from.slice(0, 7))) {
    const book = await update.book(month);
    const { days: were, snapshot: was } = book;
    book.days = were.filter(({ date }) => date < from);
    if (book.days.length === 0) book.snapshot = undefined;
    const own = [...given.keys()].filter((date) => date.startsWith(month));
    let snapshot: Changes | undefined;
    for (const date of [...new Set([...datesOf(book, "securities"), ...own])].sort()) {
      if (date < from) continue;
      const layers = book.layers.filter(({ kind, dates: [on] }) => kind === "securities" && on === date);
      const fresh = given.get(date) ?? [];
      const all = [...(await Promise.all(layers.map(({ hash }) => readSheet(update, hash)))), ...fresh];
      const changes = takeSheets(register, date, all);
      const hash = update.keep(packLarge(changes));
      const before = were.find((day) => day.date === date);
      const isAsBefore = before?.changes === hash;
      const lines = new Set(all.flatMap(({ rows }) => rows.map(({ id }) => id))).size;
      // A day that only follows from an earlier one was known when its own files were loaded.
      const knownAt = fresh.length > 0 && !isAsBefore ? load.at : (before?.knownAt ?? load.at);
      book.days.push({ date, knownAt, changes: hash, lines });
      if (!isAsBefore) update.touch("securities", date);
      if (!isAsBefore && fresh.length > 0) described += changes.entries.length;

      if (book.snapshot === undefined) {
        snapshot = snapshotOf(register);
        book.snapshot = update.keep(packLarge(snapshot));
        if (date > last && book.snapshot === was) {
          book.days.push(...were.slice(1));
          return described;
        }
      }
      for (const sheet of fresh) {
        snapshot ??= await update.blobs.json<Changes>(book.snapshot);
        const stored = update.keep(packLarge(overSnapshot(sheet, book.snapshot, snapshot)));
        book.layers.push({ ...load, kind: "securities", hash: stored, dates: [date] });
      }
    }
    for (const { date } of were)
      if (!book.days.some((day) => day.date === date)) update.touch("securities", date);
  }
  return described;
}
