import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { addDays } from "../../market/calendar-date";
import { parseDecimal } from "../../market/exact";
import { read } from "../../testing/reading";
import { xls, xlsx, zip } from "../../testing/workbooks";

const inUnits = (figure, power) => Number(parseDecimal(`${figure}e${-power}`));
const csv = (rows) =>
  Papa.unparse(
    rows.map((row) =>
      rows.reduce(
        (cells, { length }) => [...cells, ...Array(Math.max(0, length - cells.length)).fill("")],
        row,
      ),
    ),
  );
const container = fc.constantFrom(csv, xlsx, xls);

const DATES = [
  (y, m, d) => `${y}-${m}-${d}`,
  (y, m, d) => `${d}/${m}/${Number(y) + 543}`,
  (y, m, d) => `${y - 1911}/${m}/${d}`,
  (y, m, d) => `${y}年${Number(m)}月${Number(d)}日`,
];

/** Each takes ids, dates, the figure of a line on a day, the figure's header, and a note of its units. */
const SHAPES = {
  rows: (ids, dates, at, field) => [
    ["Date", "Ticker", field],
    ...ids.flatMap((id, line) => dates.map((date, day) => [date, id, at(line, day)])),
  ],
  lines: (ids, dates, at, field, unit) => [
    ["Date", ...ids],
    ...(unit ? [["Unit", ...ids.map(() => unit)]] : []),
    ...dates.map((date, day) => [date, ...ids.map((_, line) => at(line, day))]),
  ],
  dates: (ids, dates, at, field, unit) => [
    ["Ticker", "Unit", ...dates],
    ...ids.map((id, line) => [id, unit, ...dates.map((_, day) => at(line, day))]),
  ],
  fieldsOverLines: (ids, dates, at, field) => [
    ["Price", ...ids.map(() => "Open"), ...ids.map(() => field)],
    ["Ticker", ...ids, ...ids],
    ["Date"],
    ...dates.map((date, day) => [date, ...ids.map(() => 7), ...ids.map((_, line) => at(line, day))]),
  ],
  linesOverFields: (ids, dates, at, field) => [
    ["", ...ids.flatMap((id) => [id, ""])],
    ["Dates", ...ids.flatMap(() => ["High", field])],
    ...dates.map((date, day) => [date, ...ids.flatMap((_, line) => [7, at(line, day)])]),
  ],
  blocks: (ids, dates, at, field) => [
    ids.flatMap((id) => [id, "", ""]),
    ids.flatMap(() => ["Date", field, ""]),
    ...dates.map((date, day) => ids.flatMap((_, line) => [date, at(line, day), ""])),
  ],
};

test("daily figures in any shape, units, calendar and format read back the same", () => {
  const ticker = fc.oneof(
    fc.constantFrom("005930", "9901.HK", "9902 JT Equity", "BRK.B", "K", "TRUE"),
    fc.stringMatching(/^Q[A-Z]{2}\d$/),
  );
  const table = fc.record({
    ids: fc.uniqueArray(ticker, { minLength: 2, maxLength: 5 }),
    days: fc.uniqueArray(fc.integer({ min: 0, max: 15 }), { minLength: 2, maxLength: 5 }),
    figures: fc.array(fc.option(fc.integer({ min: 1, max: 2e9 }), { freq: 8 }), {
      minLength: 25,
      maxLength: 25,
    }),
    kind: fc.constantFrom(["prices", "price", "Close"], ["volumes", "volume", "Volume"]),
    unit: fc.constantFrom(["", 0], ["thousands", 3], ["x1000", 3], ["万", 4], ["mn", 6]),
    shape: fc.constantFrom(...Object.keys(SHAPES), "zip"),
    blank: fc.constantFrom("", "#N/A N/A", "NA", "$$ER: E100,NO DATA"),
    date: fc.constantFrom(...DATES),
    titled: fc.boolean(),
    write: container,
  });
  fc.assert(
    fc.property(
      table,
      ({
        ids,
        days,
        figures,
        kind: [kind, column, name],
        unit: [unit, power],
        shape,
        blank,
        date,
        titled,
        write,
      }) => {
        const figureOf = (line, day) => figures[line * 5 + day] ?? (day === 0 ? 1 : null);
        const at = (line, day) =>
          figureOf(line, day) === null ? blank : inUnits(figureOf(line, day), power);
        const isoDates = days.map((day) => addDays("2026-03-13", day));
        const dates = isoDates.map((iso) => date(...iso.split("-")));
        const field = unit ? `${name} (${unit})` : name;
        const written = (rows) => write([...(titled ? [["Made-up history"], []] : []), ...rows]);
        const content =
          shape === "zip"
            ? zip(
                Object.fromEntries(
                  ids.map((id, line) => [
                    `${id}.csv`,
                    written([["Date", field], ...dates.map((day, place) => [day, at(line, place)])]),
                  ]),
                ),
              )
            : written(SHAPES[shape](ids, dates, at, field, unit));
        const { errors, table: found } = read(content, { kind });
        expect(errors).toEqual([]);
        const expected = ids.flatMap((id, line) =>
          isoDates.flatMap((day, place) =>
            figureOf(line, place) === null ? [] : `${id} ${day} ${figureOf(line, place)}`,
          ),
        );
        expect(
          found.rows.flatMap((row) => (row[column] ? `${row.id} ${row.date} ${row[column]}` : [])).sort(),
        ).toEqual(expected.sort());
      },
    ),
    { seed: 16, numRuns: 700 },
  );
});

const UNITS = [
  ["thousands of shares", 3],
  ["'000 shares", 3],
  ["千株", 3],
  ["천주", 3],
  ["万股", 4],
  ["lakh shares", 5],
  ["m shares", 6],
  ["百万株", 6],
  ["crore shares", 7],
  ["亿股", 8],
];
const FRONT = ["id", "name", "country", "currency", "price"];
const PLACES = {
  header: (unit, rows) => [[[...FRONT, `Shares (${unit})`], ...rows]],
  mapped: (unit, rows) => [[[...FRONT, `Zahl ${unit}`], ...rows], { map: { shares: `Zahl ${unit}` } }],
  below: (unit, rows) => [[[...FRONT, "Shares"], ["", "", "", "", "", unit], ...rows]],
  above: (unit, rows) => [[["", "", "", "", "KRW", unit], [...FRONT, "Shares"], ...rows]],
  column: (unit, rows) => [[[...FRONT, "Shares", "Unit"], ...rows.map((row) => [...row, unit])]],
  title: (unit, rows) => [[[`Unit: ${unit}`], [...FRONT, "Shares"], ...rows]],
  footnote: (unit, rows) => [[[...FRONT, "Shares"], ...rows, [], [`Note: figures are in ${unit}`]]],
};

test("shares in any units read back the same, wherever the units are stated", () => {
  const counts = fc.array(fc.integer({ min: 1, max: 2e9 }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(
      counts,
      fc.constantFrom(...UNITS),
      fc.constantFrom(...Object.keys(PLACES)),
      container,
      (shares, [unit, power], place, write) => {
        const [rows, mapping] = PLACES[place](
          unit,
          shares.map((count, line) => [`L${line}`, "Name", "KR", "KRW", 12.5, inUnits(count, power)]),
        );
        const reading = read(write(rows), mapping);
        expect([reading.errors, reading.column("shares"), new Set(reading.column("price"))]).toEqual([
          [],
          shares.map(String),
          new Set(["12.5"]),
        ]);
      },
    ),
    { seed: 16, numRuns: 400 },
  );
});

const PER_USD = { SGD: 1.28, JPY: 160, EUR: 0.8, KRW: 1400, GBP: 0.75, THB: 32 };

test("rates against any home currency, either way round and for any number of units, read back per dollar", () => {
  const quote = fc.record({
    asPrice: fc.boolean(),
    many: fc.constantFrom(1, 100, 1000),
    drift: fc.integer({ min: 90, max: 110 }),
  });
  fc.assert(
    fc.property(
      fc.shuffledSubarray(Object.keys(PER_USD), { minLength: 2 }),
      fc.array(quote, { minLength: 7, maxLength: 7 }),
      fc.constantFrom("rows", "lines", "dates"),
      fc.boolean(),
      (codes, quotes, shape, inDollars) => {
        const perUsd = {
          USD: 1,
          ...Object.fromEntries(codes.map((code, at) => [code, (PER_USD[code] * quotes[at].drift) / 100])),
        };
        const home = inDollars ? "USD" : codes[0];
        const series = Object.keys(perUsd)
          .filter((code) => code !== home)
          .map((code, at) => {
            const { asPrice, many } = quotes[at];
            const [quoted, base] = asPrice ? [home, code] : [code, home];
            return [`${quoted} per ${many} ${base}`, ((many * perUsd[quoted]) / perUsd[base]).toFixed(14)];
          });
        const rows = {
          rows: [["Date", "Currency", "Rate"], ...series.map((cells) => ["2026-03-13", ...cells])],
          lines: [
            ["Date", ...series.map(([name]) => name)],
            ["2026-03-13", ...series.map(([, rate]) => rate)],
          ],
          dates: [["Currency", "2026-03-13"], ...series],
        }[shape];
        const { problems, table } = read(csv(rows), { kind: "fx" });
        expect(problems).toEqual([]);
        expect(
          Object.fromEntries(table.rows.map(({ currency, perUsd: rate }) => [currency, Number(rate)])),
        ).toEqual(Object.fromEntries(codes.map((code) => [code, expect.closeTo(perUsd[code], 6)])));
      },
    ),
    { seed: 16, numRuns: 300 },
  );
});
