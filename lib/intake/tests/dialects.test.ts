import { gzipSync } from "node:zlib";
import fc from "fast-check";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { read } from "../../testing/reading";

const line = fc.record({
  id: fc.oneof(
    fc.constantFrom("NA", "TRUE", "1E5", "005930", "0007C0", "BRK.B"),
    fc.stringMatching(/^[A-Z]{3,4}\d$/),
  ),
  name: fc.constantFrom(
    "Alpha, Inc.",
    'The "Beta" Co',
    "Société Générale",
    "Gamma; Delta | Co",
    "A & B <Group>",
  ),
  thousandths: fc.integer({ min: 1, max: 2_000_000_000 }),
  shares: fc.integer({ min: 1, max: 2_000_000_000 }),
  percent: fc.integer({ min: 1, max: 100 }),
  listedOn: fc
    .date({ min: new Date("1990-01-01"), max: new Date("2030-01-01"), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10)),
});

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const DATES = {
  iso: (y, m, d) => `${y}-${m}-${d}`,
  compact: (y, m, d) => y + m + d,
  dmy: (y, m, d) => `${d}/${m}/${y}`,
  mdy: (y, m, d) => `${Number(m)}/${Number(d)}/${y}`,
  named: (y, m, d) => `${d}-${MONTHS[m - 1]}-${y}`,
  serial: (y, m, d) => String(Date.UTC(y, m - 1, d) / 86_400_000 + 25_569),
};

const dialect = fc.record({
  separator: fc.constantFrom(",", ";", "\t", "|", "html"),
  end: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf-8", "utf-16le", "windows-1252"),
  marks: fc.constantFrom([".", ""], [".", ","], [",", "."], [",", " "], [",", ""], [".", "'"]),
  float: fc.constantFrom("fraction", "sign", "percent"),
  dates: fc.constantFrom(...Object.keys(DATES)),
  headers: fc.constantFrom(
    ["id", "name", "price", "shares", "free_float", "listed_on"],
    ["Ticker", "Security Name", "CLOSE", "Listed  Shares", "Free Float", "Listing Date"],
  ),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
  title: fc.boolean(),
  footer: fc.boolean(),
  margin: fc.boolean(),
  gzip: fc.boolean(),
});

function write(
  lines,
  {
    separator,
    end,
    encoding,
    marks: [point, group],
    float,
    dates,
    headers,
    order,
    title,
    footer,
    margin,
    gzip,
  },
) {
  const figure = (value) =>
    String(value)
      .split(".")
      .map((part, position) => (position ? part : part.replace(/\B(?=(\d{3})+$)/g, group)))
      .join(point);
  const cells = ({ id, name, thousandths, shares, percent, listedOn }) => [
    id,
    name,
    figure(thousandths / 1000),
    figure(shares),
    float === "fraction" ? figure(percent / 100) : `${percent}${float === "sign" ? "%" : ""}`,
    DATES[dates](...listedOn.split("-")),
  ];
  const table = [headers, ...lines.map(cells)].map((row) => [
    ...(margin ? [""] : []),
    ...order.map((column) => row[column]),
  ]);
  const rows = [
    ...(title ? [["List of shares, made up"], []] : []),
    ...table,
    ...(footer ? [[], ["Source: nobody at all"]] : []),
  ];
  const escape = (cell) => cell.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const text =
    separator === "html"
      ? `<table>${rows.map((row) => `<tr>${row.map((cell) => `<td>${escape(cell)}</td>`).join("")}</tr>`).join(end)}</table>`
      : Papa.unparse(rows, { delimiter: separator, newline: end });
  const bytes = iconv.encode(text, encoding, { addBOM: encoding === "utf-16le" });
  return gzip ? gzipSync(bytes) : bytes;
}

test("a table written in any dialect reads back the same, or is asked about and then does", () => {
  const counts = { read: 0, asked: 0 };
  fc.assert(
    fc.property(
      fc.uniqueArray(line, { minLength: 3, maxLength: 12, selector: ({ id }) => id }),
      dialect,
      (lines, style) => {
        // Nothing can tell a lone 1 from 100%, or 1.234 from a decimal in the clean form.
        fc.pre(
          lines.some(({ percent }) => percent > 1) &&
            lines.some(({ thousandths }) => thousandths % 1000 !== 0),
        );
        const [content, set] = [write(lines, style), { country: "FR", currency: "EUR" }];
        let reading = read(content, { set });
        counts[reading.asks.length > 0 ? "asked" : "read"]++;
        const answers = {
          decimal: style.marks[0] === "." ? "point" : "comma",
          dates: style.dates,
          free_float: style.float,
          encoding: style.encoding,
        };
        if (reading.asks.length > 0) reading = read(content, { set, answers });
        expect(reading.errors).toEqual([]);
        expect(reading.table.rows).toMatchObject(
          lines.map(({ id, name, thousandths, shares, percent, listedOn }) => ({
            id,
            name,
            listedOn,
            price: String(thousandths / 1000),
            shares: String(shares),
            freeFloat: String(percent / 100),
          })),
        );
      },
    ),
    { seed: 20, numRuns: 1500 },
  );
  expect(counts.read).toBeGreaterThan(4 * counts.asked);
});
