import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeVolumes, encodeVolumes } from "../../market/volume-history";
import { describeProblem, isError } from "../problem";
import { readVolumes } from "./read-volumes";
import { scanPlain } from "./scan-plain";
import { VolumeRows } from "./volume-rows";

const file = (text, name = "v.csv") => ({ name, bytes: Buffer.from(text) });
const errors = (...files) => readVolumes(files).problems.filter(isError).map(describeProblem);

const row = fc.record({
  id: fc.constantFrom(
    "005930",
    "NA",
    "Aa",
    "BB",
    "삼성",
    "x y",
    "KR7005930003",
    "XKR7005930003",
    "YKR7005930003",
  ),
  date: fc.integer({ min: 10, max: 28 }).map((day) => `2025-03-${day}`),
  volume: fc.oneof(fc.nat().map(String), fc.constantFrom("0.1", "1234.567", "7.")),
  shares: fc.constantFrom("", "1000", "48536642.5"),
  suspended: fc.constantFrom("", "true", "FALSE"),
});

test("the short cut and the general reader give the same history, in any order of rows", () => {
  const tables = fc.uniqueArray(row, { minLength: 1, selector: ({ id, date }) => id + date });
  fc.assert(
    fc.property(tables, fc.constantFrom("\n", "\r\n"), fc.boolean(), (rows, end, closed) => {
      const text = (list, quote) =>
        [
          "id,date,volume,shares,suspended",
          ...list.map((cells) =>
            Object.values(cells)
              .map((cell) => quote + cell + quote)
              .join(","),
          ),
        ].join(end) + (closed ? end : "");
      expect(
        [
          scanPlain(Buffer.from(text(rows, "")), new VolumeRows()),
          scanPlain(Buffer.from(text(rows, '"')), new VolumeRows()),
        ].map(Boolean),
      ).toEqual([true, false]);
      const { history } = readVolumes([file(text(rows, ""))]);
      expect(history.days).toHaveLength(rows.length);
      expect(readVolumes([file(text(rows.toReversed(), '"'))]).history).toEqual(history);
      // Stored content may start anywhere in its buffer.
      for (const start of [0, 3, 8]) {
        const bytes = Uint8Array.from([...new Uint8Array(start), ...encodeVolumes(history)]);
        expect(decodeVolumes(bytes.subarray(start))).toEqual(history);
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});

test("the short cut keeps a thousand ids apart", () => {
  const ids = Array.from({ length: 1000 }, (_, number) => `L${number}`);
  const rows = ["03", "04"].flatMap((day) => ids.map((id, number) => `${id},2025-02-${day},${number}`));
  const text = ["id,date,volume", ...rows].join("\n");
  expect(scanPlain(Buffer.from(text), new VolumeRows())).toBeTruthy();
  expect(readVolumes([file(text)]).history).toEqual(readVolumes([file(text.replace("L0", '"L0"'))]).history);
});

test.each([
  ["A,2025-02-30,1", "column date"],
  ["A,2025-02-03,-1", "column volume"],
  ["A,2025-02-03,1.2.3", "column volume"],
  [",2025-02-03,1", "column id"],
  ["A,2025-02-03", "has 2 cells"],
  ["A,2025-02-03,1,2", "has 4 cells"],
])("a bad row %j is reported with its place", (bad, cause) => {
  expect(errors(file(`id,date,volume\nB,2025-02-03,1\n${bad}\nC,2025-02-03,1\n`))).toEqual([
    expect.stringMatching(new RegExp(`^v.csv, row 3.*${cause}`)),
  ]);
});

test("a day given twice is reported, within a file or across two", () => {
  const text = "id,date,volume\nA,2025-02-04,1\nA,2025-02-03,1\n";
  expect(errors(file(`${text}A,2025-02-04,2\n`))).toEqual([
    'v.csv, row 4, column id, value "A": is a duplicate: row 2 has the same id and date',
  ]);
  expect(errors(file(text), file("id,date,volume\nA,2025-02-03,5\n", "w.csv"))).toEqual([
    'w.csv, row 2, column id, value "A": is a duplicate: row 3 of v.csv has the same id and date',
  ]);
});
