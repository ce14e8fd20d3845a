import { expect, test } from "vitest";
import { Problems } from "./problem";
import { readPricePanels } from "./read-price-panels";

const ROWS = [
  ["A", "2026-03-31", "10.5"],
  ["B", "2026-03-31", "0.001"],
  ["A", "2026-04-01", "12345678.125"],
  ["C", "2026-04-02", "3"],
];

function read(rows, header = "id,date,price") {
  const problems = new Problems();
  const bytes = Buffer.from([header, ...rows.map((row) => row.join(","))].join("\n"));
  const figures = readPricePanels([{ name: "prices.csv", bytes }], problems).flatMap(
    ({ days, keys, values }) =>
      [...values].flatMap((value, at) =>
        Number.isNaN(value) ? [] : `${keys[at % keys.length]} ${days[Math.floor(at / keys.length)]} ${value}`,
      ),
  );
  return { figures: figures.sort(), problems: problems.list() };
}

test("clean closes are scanned to the same figures that the general reader gives", () => {
  const quoted = ROWS.map((row) => row.map((cell) => `"${cell}"`));
  expect(read(ROWS).figures).toHaveLength(4);
  expect(read(ROWS.toReversed()).figures).toEqual(read(quoted, "Ticker,Date,Close").figures);
});

test.each([
  ["a second close", ["A", "2026-03-31", "11"]],
  ["a day that does not exist", ["A", "2026-02-30", "11"]],
  ["a price below zero", ["D", "2026-03-31", "-1"]],
])("%s is named by its row", (_, row) => {
  expect(read([...ROWS, row]).problems).toMatchObject([{ file: "prices.csv", row: 6 }]);
});
