import { withOwnValues } from "../../intake/read-table";
import type { CalendarDate } from "../../market/calendar-date";
import type { Line } from "../../market/line";
import { OWN_FIELD } from "../../market/own-columns";
import type { DailyState, Shelf } from "./daily-store";
import { bookMonths, readBook } from "./month-book";

/** Prices are figures of their day, and are kept with the other closes. */
type BuiltIn = Exclude<keyof Line, "id" | "price" | "own">;
/** Each declared column is a field by itself, because files may bring them apart. */
export type OwnField = `${typeof OWN_FIELD}${string}`;
export type Field = BuiltIn | OwnField;
export type Row = Partial<Pick<Line, BuiltIn>> & { id: string; [own: OwnField]: string | undefined };

export const isOwn = (field: Field): field is OwnField => field.startsWith(OWN_FIELD);
export const keyInLine = (field: Field): keyof Line => (isOwn(field) ? "own" : field);

/** What one file says of some lines on one day. */
export interface Sheet {
  date: CalendarDate;
  fields: Field[];
  rows: Row[];
}

export interface Registered {
  /** Only what some file has given. */
  line: Row;
  firstOn: CalendarDate;
  /** The day from which the files have had its share count. */
  sharesOn?: CalendarDate;
  /** The first day on which its market's files did not have it, until they do again. */
  goneOn?: CalendarDate;
}

/** By the country of listing, the last day on which a file had each field. */
export type LoadedOn = Record<string, Partial<Record<Field, CalendarDate>>>;

/** The lines that differ from the day before. A snapshot has this shape too, with every line. Stored. */
export interface Changes {
  date: CalendarDate;
  /** `news` names the fields that differ, unless the line is new. */
  entries: (Registered & { news?: Field[] })[];
  loadedOn: LoadedOn;
}

/** Every line of the market as the files up to some day describe it. */
export interface Register {
  date: CalendarDate;
  lines: Map<string, Registered>;
  loadedOn: LoadedOn;
}

/** A blank in one of these is a gap in the file. In any other field it says that the line has no such thing. */
const NEVER_BLANK: readonly Field[] = ["name", "country", "currency", "shares"];

/** Files that have this much of a market are of the whole of it. Fewer rows are a correction or an addition. */
const WHOLE = 0.75;

export const countryOf = ({ listedIn, country = "" }: Row): string => listedIn ?? country;

export function isSame(a: Row[Field], b: Row[Field]): boolean {
  return a === b || (Array.isArray(a) && Array.isArray(b) && a.join() === b.join());
}

/** With the defaults of a securities file. Test it with `isDescribed` before using it as a line of its own. */
export function asLine(row: Row): Line {
  const { company = row.id, listedIn = row.country, securityType = "ordinary" } = row;
  return withOwnValues({ ...row, company, listedIn, securityType }) as unknown as Line;
}

/** A month's snapshot with its later days laid over it. The caller may change it. Its date is empty if it has no line. */
export async function registerOn(shelf: Shelf, state: DailyState, on: CalendarDate): Promise<Register> {
  const register: Register = { date: "", lines: new Map(), loadedOn: {} };
  for (const month of bookMonths(state, "", on).reverse()) {
    const { snapshot, days } = await readBook(shelf, state, month);
    const [first, ...later] = days.filter(({ date }) => date <= on);
    if (!first || !snapshot) continue;
    for (const hash of [snapshot, ...later.map(({ changes }) => changes)])
      applyChanges(register, await shelf.blobs.json<Changes>(hash));
    break;
  }
  return register;
}

export function applyChanges(register: Register, { date, entries, loadedOn }: Changes): void {
  for (const entry of entries) register.lines.set(entry.line.id, entry);
  Object.assign(register, { date, loadedOn });
}

/** Brings the register up to a later day, from all the sheets of that day in the order of their loads. */
export function takeSheets(register: Register, date: CalendarDate, sheets: readonly Sheet[]): Changes {
  const changed = new Map<string, Registered>();
  const loadedOn = structuredClone(register.loadedOn);
  const listed = new Set<string>();
  for (const { fields, rows } of sheets) {
    const lists = fields.includes("name") || fields.includes("shares");
    const countries = new Set<string>();
    for (const row of rows) {
      const before = changed.get(row.id) ?? register.lines.get(row.id);
      const news = fields.filter(
        (field) =>
          !isSame(row[field], before?.line[field]) &&
          (row[field] !== undefined || !NEVER_BLANK.includes(field)),
      );
      let line = before?.line ?? { id: row.id };
      if (news.length > 0)
        line = { ...line, ...Object.fromEntries(news.map((field) => [field, row[field]])) };
      if (!before || news.length > 0 || (lists && before.goneOn))
        changed.set(row.id, {
          line,
          firstOn: before?.firstOn ?? date,
          goneOn: lists ? undefined : before?.goneOn,
        });
      if (lists) listed.add(row.id);
      countries.add(countryOf(line));
    }
    for (const country of countries) for (const field of fields) (loadedOn[country] ??= {})[field] = date;
  }
  for (const { line, firstOn } of vanished(register, listed))
    changed.set(line.id, { line: changed.get(line.id)?.line ?? line, firstOn, goneOn: date });

  const entries = [...changed.values()].flatMap(({ line, firstOn, goneOn }): Changes["entries"] => {
    const before = register.lines.get(line.id);
    const news =
      before &&
      (Object.keys({ ...before.line, ...line }) as Field[]).filter(
        (field) => !isSame(line[field], before.line[field]),
      );
    if (news?.length === 0 && goneOn === before?.goneOn) return [];
    const sharesOn = line.shares === before?.line.shares ? before?.sharesOn : date;
    return [{ line, firstOn, sharesOn, goneOn, news }];
  });
  const changes = { date, entries: inOrder(entries), loadedOn };
  applyChanges(register, changes);
  return changes;
}

export function snapshotOf({ date, lines, loadedOn }: Register): Changes {
  const entries = Array.from(lines.values(), ({ line, firstOn, sharesOn, goneOn }) => ({
    line,
    firstOn,
    sharesOn,
    goneOn,
  }));
  return { date, entries: inOrder(entries), loadedOn };
}

function inOrder<Entry extends Registered>(entries: Entry[]): Entry[] {
  return entries.sort((a, b) => (a.line.id < b.line.id ? -1 : 1));
}

function vanished({ lines }: Register, listed: ReadonlySet<string>): Registered[] {
  const markets = new Map<string, { lines: number; absent: Registered[] }>();
  for (const entry of listed.size > 0 ? lines.values() : []) {
    if (entry.goneOn || (entry.line.name ?? entry.line.shares) === undefined) continue;
    const key = `${countryOf(entry.line)} ${entry.line.market ?? ""}`;
    const market = markets.get(key) ?? { lines: 0, absent: [] };
    markets.set(key, market);
    market.lines++;
    if (!listed.has(entry.line.id)) market.absent.push(entry);
  }
  return [...markets.values()].flatMap(({ lines: count, absent }) =>
    absent.length <= count * (1 - WHOLE) ? absent : [],
  );
}
