import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HEADER, read } from "../../testing/reading";
import { xls, xlsx, zip } from "../../testing/workbooks";

const header = (...more) => [...HEADER.split(","), ...more];
const row = (id, ...more) => [id, "東京 Société", "KR", "KRW", 1.234, 5_969_782_550, ...more];

describe.each([
  ["xlsx", xlsx, { settings: '<workbookPr date1904="1"/>' }, { after: '<mergeCell ref="G2:G3"/>' }],
  ["xls", xls, { from1904: true }, { merges: [[2, 3, 6]] }],
])("a workbook in %s", (_, write, from1904, merged) => {
  test("gives its text and its numbers", () => {
    expect(read(write([header(), row("A")]))).toMatchObject({
      problems: [],
      table: { rows: [{ id: "A", name: "東京 Société", price: "1.234", shares: "5969782550" }] },
    });
  });

  test.each([
    ["000000;@", "005930"],
    ['000000".KS"', "005930.KS"],
    ["#,##0", "5930"],
  ])("shows 5930 in the format %s as the id %s", (format, id) => {
    expect(read(write([header(), row({ value: 5930, format })])).column("id")).toEqual([id]);
  });

  // 1 January 2026 is day 46,023 from 1900, and 1,462 fewer from 1904.
  test.each([14, 31, 55, 81, '[$-411]ggge"年"m"月"d"日"', 0])(
    "counts the days of format %s from 1900 or from 1904",
    (format) => {
      const dates = (value, options) =>
        read(write([header("listed_on"), row("A", { value, format })], options)).column("listedOn");
      expect([dates(46_023), dates(44_561, from1904)]).toEqual([["2026-01-01"], ["2026-01-01"]]);
    },
  );

  test("tells a percentage from a percent sign", () => {
    const rows = [
      header("free_float"),
      row("A", { value: 0.005, format: 10 }),
      row("B", { value: 0.5, format: '0.0"%"' }),
    ];
    expect(read(write(rows)).column("freeFloat")).toEqual(["0.005", "0.005"]);
  });

  test("does not apply a header's scale to a figure that is only shown in it", () => {
    const shares = (title) =>
      read(write([header().with(5, title), row("A").with(5, { value: 5_969_782_550, format: "#,##0.0,," })]));
    expect([
      shares("Shares (m)").column("shares"),
      shares("Shares").column("shares"),
      shares("Shares (000)").errors,
    ]).toEqual([
      ["5969782550"],
      ["5969782550"],
      [expect.stringContaining("is shown in units of 1,000,000, but its header gives a scale of 1,000")],
    ]);
  });

  test("gives a merged cell to each of its rows, and warns of a hidden one", () => {
    const reading = read(
      write([header("company"), row("A", "Co"), row("B"), row("C")], { ...merged, hidden: [4] }),
    );
    expect([reading.column("company"), reading.warnings]).toEqual([
      ["Co", "Co", "C"],
      [expect.stringContaining("row 4: is hidden")],
    ]);
  });
});

test("a formula's result is used only if it was calculated", () => {
  const float = (value, settings) =>
    read(xlsx([header("Float"), row("A", { value, formula: "1-0.4" })], { settings }));
  const stale = '<calcPr fullCalcOnLoad="1"/>';
  expect([float(0.6, stale).column("freeFloat"), float(0, "").column("freeFloat")]).toEqual([["0.6"], ["0"]]);
  for (const reading of [float(0, stale), float(undefined, "")])
    expect(reading.errors).toEqual([expect.stringContaining("never calculated")]);
});

test.each(["#REF!", "#N/A Requesting Data..."])("%s is no id, and no blank limit", (mark) => {
  expect(
    read(`${HEADER},FOL\n${mark},A,KR,KRW,1,1,${mark}`).problems.map(({ column, severity }) => [
      column,
      severity,
    ]),
  ).toEqual([
    ["id", "error"],
    ["foreign_limit", "error"],
  ]);
});

test("a binary workbook with any bytes changed or cut off is read or refused, and never throws", () => {
  const whole = xls([header(), row("A"), row("B")]);
  const change = fc.tuple(
    fc.integer({ min: 8, max: 2400 }),
    fc.constantFrom(0, 1, 2, 0x3c, 0x7f, 0xfe, 0xff),
  );
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 6 }), (changes) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of changes) bytes[at] = byte;
      const { errors, table } = read(bytes);
      expect(errors.length + table.rows.length).toBeGreaterThan(0);
    }),
    { seed: 3, numRuns: 600 },
  );
  for (const length of [20, 600, 1600, 5000])
    expect(read(whole.subarray(0, length)).errors).toEqual([expect.stringContaining("damaged or cut short")]);
});

test("a zip's file may be named from its own folder", () => {
  expect(read(zip({ "./s.csv": `${HEADER}\nA,A,KR,KRW,1,1`, "./.DS_Store": "x" })).column("id")).toEqual([
    "A",
  ]);
});
