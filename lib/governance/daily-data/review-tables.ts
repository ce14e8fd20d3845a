import type { Task } from "../../compute/task";
import type { Table } from "../../intake/read-table";
import { packBytes, packJson, type PackedBlob } from "../../ledger/blobs";
import { addMonths, dateOfDay, dayNumber, type CalendarDate } from "../../market/calendar-date";
import { columnName } from "../../market/column-name";
import { majorCurrency } from "../../market/currency";
import { fromFloat, toDecimal, type Decimal } from "../../market/exact";
import { groupBy } from "../../market/group-by";
import { isDescribed, type Line } from "../../market/line";
import { lastFigure, type Panel } from "../../market/panel";
import { encodeVolumes } from "../../market/volume-history";
import { day } from "../../wording/format";
import type { FromStore, InputRef } from "../reviews/manifest";
import { readPanels, type DailyKind, type DailyState, type Shelf } from "./daily-store";
import { isLargeStore } from "./read-daily-files";
import { asLine, countryOf, registerOn, type Field, type Register } from "./register";
import { volumesUpTo } from "./stored-volumes";

/** The inputs of a review that the store can give. */
export const STORE_INPUTS = ["securities", "fx", "volumes", "cappingPrices"] as const;
export type StoreInput = (typeof STORE_INPUTS)[number];

interface Wanted {
  inputs: readonly StoreInput[];
  load: number;
  state: DailyState;
  cutOff: CalendarDate;
  capping: CalendarDate | null;
}

type Taken = Pick<InputRef, "name" | "rows" | "table"> & { store: FromStore };
type Made = Omit<FromStore, "load"> & { name: string; rows: number; blob: PackedBlob };
type Close = { value: Decimal; date: CalendarDate };

/** A line with no close for so many months has no price. */
const MONTHS_BACK = 12;

/** The parts of a securities file whose age a review is told. */
const PARTS: readonly [title: string, ...fields: Field[]][] = [
  ["Share counts", "shares"],
  ["Free floats", "freeFloat"],
  ["Classifications", "icb", "trbc"],
];

/** Copies out of the store the tables that a review would have been given as files. It leaves out what the store lacks. */
export const takeFromStore: Task<Wanted, { taken: Partial<Record<StoreInput, Taken>>; blobs: PackedBlob[] }> =
  {
    name: "take-from-store",
    lane: "files",
    isLong: ({ state }) => isLargeStore(state),
    async run(wanted, tools) {
      const taken: Partial<Record<StoreInput, Taken>> = {};
      const blobs: PackedBlob[] = [];
      tools.report("Taking the market data");
      for (const input of wanted.inputs) {
        const made = await MAKERS[input](tools, wanted);
        if (!made) continue;
        const { name, rows, blob, ...store } = made;
        taken[input] = { name, rows, table: blob.hash, store: { load: wanted.load, ...store } };
        blobs.push(blob);
      }
      return { taken, blobs };
    },
  };

/** Whether the closes have reached a day. Its markets may have been shut on the day itself. */
export function hasClosesBy({ prices }: DailyState, date: CalendarDate): boolean {
  return Object.values(prices).some(({ to }) => to >= date);
}

const MAKERS: Record<StoreInput, (shelf: Shelf, wanted: Wanted) => Promise<Made | null>> = {
  async securities(shelf, { state, cutOff }) {
    const register = await registerOn(shelf, state, cutOff);
    const panels = await recentPanels(shelf, state, "prices", cutOff);
    const listed = [...register.lines.values()].filter(({ line, goneOn }) => !goneOn && isDescribed(line));
    if (listed.length === 0) return null;
    const closes = listed.map(({ line }) => closeIn(panels, line.id, cutOff));
    const lines = listed.map(({ line }, position): Line => ({
      ...asLine(line),
      price: closes[position]?.value,
    }));
    lines.sort((a, b) => (a.id < b.id ? -1 : 1));
    shareClassifications(lines);
    const fields = new Set(Object.values(register.loadedOn).flatMap(Object.keys));
    const columns = ["id", "price", ...[...new Set([...fields, "shares"])].map(columnName).sort()];
    const parts = [
      ...ageOf(
        "Closes",
        closes.map((close) => close?.date),
      ),
      ...PARTS.flatMap(([title, ...own]) =>
        ageOf(
          title,
          listed.map(({ line }) => loadedOn(register, countryOf(line), own)),
        ),
      ),
    ];
    const since = Object.values(register.loadedOn).flatMap(Object.values<CalendarDate | undefined>);
    return table(cutOff, columns, lines, parts, [...since, ...closes.map((close) => close?.date)]);
  },

  async fx(shelf, { state, cutOff, capping }) {
    const days = capping && hasClosesBy(state, capping) ? [cutOff, capping] : [cutOff];
    const panels = await recentPanels(shelf, state, "fx", days.at(-1) ?? cutOff);
    const quoted = new Set(panels.flatMap(({ keys }) => keys));
    // Pence follow the pound, which is quoted more often.
    const currencies = [...quoted].filter((currency) => !quoted.has(majorCurrency(currency) ?? "")).sort();
    const [first = [], second = []] = days.map((on) =>
      currencies.flatMap((currency) => {
        const close = closeIn(panels, currency, on);
        return close ? { currency, perUsd: close.value, date: close.date } : [];
      }),
    );
    if (first.length === 0) return null;
    const later = second.filter(({ date }) => date > cutOff);
    const dates = first.map(({ date }) => date);
    const parts = [
      ...ageOf("Rates", dates),
      ...ageOf("Rates for capping", later.length > 0 ? second.map(({ date }) => date) : []),
    ];
    const made = table(cutOff, ["currency", "per_usd", "date"], [...first, ...later], parts, dates);
    return { ...made, atCutOff: packJson(first).hash };
  },

  async volumes(shelf, { state, cutOff }) {
    const { history, dates } = await volumesUpTo(shelf, state, cutOff);
    const [since, last] = [dates[0], dates.at(-1)];
    if (!since || !last) return null;
    return {
      name: `Market data, ${day(since)} to ${day(last)}`,
      rows: history.days.length,
      blob: packBytes(encodeVolumes(history)),
      on: cutOff,
      since,
      parts: [{ title: "Volumes", date: last }],
    };
  },

  async cappingPrices(shelf, { state, capping }) {
    if (!capping || !hasClosesBy(state, capping)) return null;
    const panels = await recentPanels(shelf, state, "prices", capping);
    const rows = [...new Set(panels.flatMap(({ keys }) => keys))].sort().flatMap((id) => {
      const close = closeIn(panels, id, capping);
      return close ? { id, price: close.value, date: close.date } : [];
    });
    const dates = rows.map(({ date }) => date);
    return rows.length > 0
      ? table(capping, ["id", "price", "date"], rows, ageOf("Closes", dates), dates)
      : null;
  },
};

function table<Row>(
  on: CalendarDate,
  columns: string[],
  rows: Row[],
  parts: FromStore["parts"],
  dates: readonly (CalendarDate | undefined)[],
): Made {
  // With the day of its closes, it is doubted as a file is if that is not the day that it stands for.
  const asOf = parts[0]?.date ?? on;
  const name = `Market data of ${day(asOf)}`;
  const content: Table<Row> = {
    file: name,
    asOf,
    columns,
    ignored: [],
    rows,
    rowNumbers: rows.map((_, at) => at + 2),
  };
  const since = dates.reduce<CalendarDate>((oldest, date = on) => (date < oldest ? date : oldest), on);
  return { name, rows: rows.length, blob: packJson(content), on, since, parts };
}

function ageOf(title: string, dates: readonly (CalendarDate | undefined)[]): FromStore["parts"] {
  const date = dates.reduce<CalendarDate>((latest, own = "") => (own > latest ? own : latest), "");
  const older = dates.filter((own) => own !== undefined && own < date).length;
  return date ? [{ title, date, ...(older > 0 && { older }) }] : [];
}

function loadedOn(register: Register, country: string, fields: readonly Field[]): CalendarDate | undefined {
  // Figures that came before their lines were described are under no country.
  const dates = { ...register.loadedOn[""], ...register.loadedOn[country] };
  return fields.flatMap((field) => dates[field] ?? []).sort()[0];
}

function recentPanels(shelf: Shelf, state: DailyState, kind: DailyKind, on: CalendarDate): Promise<Panel[]> {
  const first = addMonths(on.slice(0, 7), -MONTHS_BACK);
  return readPanels(
    shelf,
    Object.fromEntries(Object.entries(state[kind]).filter(([month]) => month >= first)),
    on,
  );
}

function closeIn(panels: readonly Panel[], key: string, on: CalendarDate): Close | undefined {
  const found = lastFigure(panels, key, dayNumber(on));
  return found && { value: toDecimal(fromFloat(found.value)), date: dateOfDay(found.day) };
}

/** As in a file, a line without a classification takes its company's. Here the two may have come in different loads. */
function shareClassifications(lines: readonly Line[]): void {
  for (const company of groupBy(lines, (line) => line.company).values()) {
    const [classified, ...others] = company.filter(({ icb }) => icb);
    if (!classified || others.some(({ icb }) => icb !== classified.icb)) continue;
    for (const line of company)
      if (!line.icb) Object.assign(line, { icb: classified.icb, trbc: line.trbc ?? classified.trbc });
  }
}
