import { packBytes, packJson, type BlobReader, type PackedBlob } from "../../ledger/blobs";
import { dateOfDay, type CalendarDate, type Month } from "../../market/calendar-date";
import { packFloats } from "../../market/pack-floats";
import type { Panel } from "../../market/panel";
import type { DailyKind, DailyState, Shelf } from "./daily-store";
import type { Correction, Touched } from "./load-summary";
import { readBook, type MonthBook } from "./month-book";

/** The store on its way from one load to the next. It can read what it has packed, before that is stored. */
export class StoreUpdate {
  readonly state: DailyState;
  readonly fresh: PackedBlob[] = [];
  readonly blobs: BlobReader;
  readonly corrections: Correction[] = [];
  readonly touched: Touched = {};
  added = 0;
  private readonly open = new Map<Month, MonthBook>();

  constructor({ blobs }: Shelf, before: DailyState) {
    this.state = structuredClone(before);
    this.blobs = blobs.including(this.fresh);
  }

  keep(blob: PackedBlob): string {
    if (!this.fresh.some(({ hash }) => hash === blob.hash)) this.fresh.push(blob);
    return blob.hash;
  }

  keepPanel({ days, keys, values }: Panel): string {
    return this.keep(packBytes(packFloats({ days, keys }, values)));
  }

  /** A copy that may be changed. `state` names it once the update is finished. */
  async book(month: Month): Promise<MonthBook> {
    const book = this.open.get(month) ?? structuredClone(await readBook(this, this.state, month));
    this.open.set(month, book);
    return book;
  }

  /** Those that have a book, or are about to, in date order. */
  monthsFrom(first: Month): Month[] {
    const months = new Set([...Object.keys(this.state.books ?? {}), ...this.open.keys()]);
    return [...months].filter((month) => month >= first).sort();
  }

  setMonth(kind: DailyKind, month: Month, panel: Panel | undefined): void {
    if (!panel) return void Reflect.deleteProperty(this.state[kind], month);
    this.state[kind][month] = {
      hash: this.keepPanel(panel),
      figures: panel.values.reduce((count, value) => count + Number(!Number.isNaN(value)), 0),
      from: dateOfDay(panel.days[0] ?? 0),
      to: dateOfDay(panel.days.at(-1) ?? 0),
      days: panel.days.map((day) => Number(dateOfDay(day).slice(8))),
    };
  }

  /** Notes that what is true of a day is no longer as it was. */
  touch(kind: keyof Touched, date: CalendarDate): void {
    const { from = date, to = date } = this.touched[kind] ?? {};
    this.touched[kind] = { from: from < date ? from : date, to: to > date ? to : date };
  }

  finish(): { state: DailyState; blobs: PackedBlob[] } {
    const books = (this.state.books ??= {});
    for (const [month, book] of this.open) {
      if (book.layers.length + book.jumps.length === 0) Reflect.deleteProperty(books, month);
      else if (books[month] !== packJson(book).hash) books[month] = this.keep(packJson(book));
    }
    return { state: this.state, blobs: this.fresh };
  }
}
