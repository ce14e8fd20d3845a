import type { CalendarDate } from "../../market/calendar-date";
import { columnName } from "../../market/column-name";
import { listingOf, type Listing } from "../../market/facts";
import { groupBy } from "../../market/group-by";
import { day } from "../../wording/format";
import { rememberedBy } from "../remember";
import type { DailyState, Shelf } from "./daily-store";
import { bookMonths, readBook } from "./month-book";
import { asLine, keyInLine, countryOf, type Changes, type Field } from "./register";

/** The store's securities as facts: the last snapshot by a day, and from then on only what each day changed. */
export async function storeListings(shelf: Shelf, state: DailyState, from: CalendarDate): Promise<Listing[]> {
  const days: { hash: string; knownAt: string }[][] = [];
  let opening: string | undefined;
  for (const month of bookMonths(state).reverse()) {
    const book = await readBook(shelf, state, month);
    days.unshift(book.days.map(({ changes, knownAt }) => ({ hash: changes, knownAt })));
    opening = book.snapshot ?? opening;
    if (book.days[0] && book.days[0].date <= from) break;
  }
  const listings: Listing[] = [];
  for (const [position, { hash, knownAt }] of days.flat().entries()) {
    const changes = await shelf.blobs.json<Changes>(position === 0 ? (opening ?? hash) : hash);
    listings.push(...listingsOf(changes).map((listing) => ({ ...listing, knownAt })));
  }
  return listings;
}

/** One for each set of columns, because a blank cell and an absent column differ, and markets' files do too. */
const listingsOf = rememberedBy(
  (changes: Changes) => changes,
  ({ date, entries, loadedOn }): Listing[] => {
    const columns = new Map(
      Object.entries(loadedOn).map(([country, fields]) => [
        country,
        Object.keys(fields).map(columnName).sort().join(),
      ]),
    );
    const told = entries.filter(({ news }) => news?.length !== 0);
    return Array.from(
      groupBy(told, ({ line }) => columns.get(countryOf(line)) ?? ""),
      ([names, own]) => ({
        ...listingOf(
          own.map(({ line }) => asLine(line)),
          {
            date,
            knownAt: "",
            columns: ["id", ...names.split(",")],
            name: `the securities loaded for ${day(date)}`,
          },
        ),
        news: new Map(
          own.map(({ line, news }) => [line.id, (news ?? (Object.keys(line) as Field[])).map(keyInLine)]),
        ),
      }),
    );
  },
);
