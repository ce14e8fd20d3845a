import { expect, test } from "vitest";
import { liveDay, OPENING } from "../testing/intraday";
import { rulebooks } from "../testing/market";

const T = "2026-03-10T02:00Z";
const tick = (values, options) => liveDay("asia-top", options).tick(T, values);
const breached = (...args) => tick(...args).breaches.map(({ kind, id }) => `${kind} ${id}`);

test("a line moves with its currency, priced or not, and the movers add up to the change", () => {
  // B's 250,000 won at 1,024 to the dollar are 244.140625 dollars.
  const { level, movers, priced } = tick({ A: 101, KRW: 1024 });
  expect([level, priced]).toEqual([505 + 244.140625 + 250, 0.5]);
  expect(movers.map(({ id, points }) => [id, points])).toEqual([
    ["B", -5.859375],
    ["A", 5],
  ]);
});

test("pence follow the rate of the pound", () => {
  const lines = [{ ...OPENING.lines[0], currency: "GBX", price: "8000", units: "10" }];
  const opening = { ...OPENING, lines, rates: { GBX: "80" } };
  expect(tick({ GBP: 0.78125 }, { opening })).toMatchObject({ level: 80_000 / 78.125, breaches: [] });
});

test("a move of exactly a limit is allowed, and any more holds the index at the previous close", () => {
  expect([{ A: 120 }, { B: 35_000 }, { KRW: 1050 }].flatMap((values) => breached(values))).toEqual([]);
  expect(breached({ A: 120.000001 })).toEqual(["index level"]);
  expect(breached({ B: 34_999.99 })).toEqual(["price B"]);
  expect(breached({ KRW: 1050.01 })).toEqual(["rate KRW"]);
  expect(tick({ B: 5000 })).toMatchObject({ status: "held", level: 1000 });
});

test("a tiny line holds nothing until it moves the index by 0.01%", () => {
  // D's 0.005 units need a rise of 20 to add 0.1 point.
  expect([breached({ D: 29.99 }), breached({ D: 30 })]).toEqual([[], ["price D"]]);
});

test("a move that was accepted can go on by the limit, or come back", () => {
  const accepted = { "price:B": "32000" };
  expect([32_000, 31_000, 50_000].flatMap((B) => breached({ B }, { accepted }))).toEqual([]);
  expect(breached({ B: 22_399 }, { accepted })).toContain("price B");
});

test("a tick that is old, early, out of hours, or of a line that is suspended or not held changes nothing", () => {
  const lines = OPENING.lines.map((line) => ({ ...line, suspended: line.id === "C" }));
  const day = liveDay("asia-top", { opening: { ...OPENING, lines } });
  day.tick(T, { A: 102 });
  const ignored = [
    day.tick(T, { A: 90 }, "2026-03-10T01:59:59Z"),
    day.tick(T, { A: 90 }, "2026-03-10T02:00:06Z"),
    day.tick(T, { B: 45_000 }, "2026-03-09T09:00Z"),
    day.tick(T, { C: 9 }),
    day.tick(T, { Z: 9 }),
  ];
  expect(ignored.map(({ fates, level }) => [...fates, level])).toEqual(
    ["out-of-order", "future", "outside-hours", "suspended", "not-held"].map((fate) => [fate, 1010]),
  );
  expect(day.tick(T, { A: 104 }, "2026-03-10T02:00:05Z").level).toBe(1020);
});

test("a tick of the close that arrives just after it makes the last level", () => {
  expect(
    liveDay("asia-top").tick("2026-03-10T10:00:02Z", { A: 102, B: 50_000 }, "2026-03-10T10:00Z"),
  ).toMatchObject({
    status: "firm",
    level: 1010,
    at: Date.parse("2026-03-10T10:00Z"),
  });
});

test("a mistake in the setting is named", () => {
  const read = (from, to) => () =>
    rulebooks.read(
      "mine.yaml",
      `id: mine\nselection: { count: 5 }\nintraday: { zone: UTC, hours: { open: "09:00", close: "17:00" }, partBelow: 75%, silentMinutes: 5, limits: { index: 9%, line: 9%, rate: 9%, impact: 0 }, clauses: { hours: a, status: b } }`.replace(
        from,
        to,
      ),
    );
  expect(read("", "")).not.toThrow();
  expect(read("UTC", "Asia/Nowhere")).toThrow("intraday.zone: expected a time zone");
  expect(read("17:00", "08:00")).toThrow("intraday.hours: must open and close on the same day");
  expect(read("75%", "lots")).toThrow("intraday.partBelow: expected a fraction");
});
