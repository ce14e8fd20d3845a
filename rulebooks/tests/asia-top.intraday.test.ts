import { expect, test } from "vitest";
import { liveDay, openAt, OPENING } from "../../lib/testing/intraday";

const T = "2026-03-10T02:00Z";

test("2.1 is firm with exactly 75% of the cap priced, and part with any less", () => {
  expect(liveDay("asia-top").tick(T, { A: 100, B: 50_000 })).toMatchObject({ status: "firm", priced: 0.75 });
  // A and C are 74.995%. A part level is still calculated: A's 2% rise on half the index is 10 points.
  expect(liveDay("asia-top").tick(T, { A: 102, C: 10 })).toMatchObject({ status: "part", level: 1010 });
});

test("2.1 decides 75% exactly where floats would not", () => {
  // In floats, 0.3 ÷ (0.3 + 0.1) is 0.7499999999999999.
  const lines = ["0.3", "0.1"].map((price, at) => ({ ...OPENING.lines[0], id: `L${at}`, price, units: "1" }));
  const opening = { ...OPENING, lines, divisor: 0.0004 };
  expect(liveDay("asia-top", { opening }).tick(T, { L0: 0.3 }).status).toBe("firm");
});

test("2.1 holds the last good level, even after the price is put right", () => {
  const day = liveDay("asia-top");
  day.tick(T, { A: 102, B: 50_000 });
  expect(day.tick("2026-03-10T02:01Z", { A: 10.2 })).toMatchObject({ status: "held", level: 1010 });
  expect(day.tick("2026-03-10T02:02Z", { A: 104 })).toMatchObject({
    status: "held",
    level: 1010,
    breaches: [],
  });
  expect(day.read("2026-03-10T10:01Z")).toMatchObject({ status: "closed", level: 1010 });
});

test("2.1 is indicative when that is declared, or when the newest tick is more than five minutes old", () => {
  expect(liveDay("asia-top", { declaredIndicative: true }).tick(T, { A: 102, B: 50_000 })).toMatchObject({
    status: "indicative",
    level: 1010,
  });
  const day = liveDay("asia-top");
  day.tick(T, { A: 100, B: 50_000 });
  expect(day.read("2026-03-10T02:05:00Z").status).toBe("firm");
  expect(day.read("2026-03-10T02:05:01Z")).toMatchObject({ status: "indicative", why: "silent-feed" });
  expect(day.tick("2026-03-10T02:06Z", { A: 100 }, T).status).toBe("indicative");
});

test("2.2 runs from 00:00 to 10:00 GMT, in summer too", () => {
  const times = ["2026-07-06T23:59:59Z", "2026-07-07T00:00Z", "2026-07-07T10:00Z", "2026-07-07T10:00:01Z"];
  expect(openAt("asia-top-capped", times)).toEqual([false, true, true, false]);
});

test("2.3 is calculated while one market trades, but never on 1 January", () => {
  const shut = { country: "KR", from: "2026-01-01", to: "2026-12-31", exceptions: ["2026-03-10"] };
  expect(openAt("asia-top", [T], { markets: [shut, { ...shut, exceptions: [] }] })).toEqual([true]);
  expect(openAt("asia-top", [T], { markets: [shut, undefined] })).toEqual([true]);
  expect(liveDay("asia-top", { markets: [shut, shut] }).read(T).why).toBe("holiday");
  expect(openAt("asia-top", ["2026-01-01T02:00Z", "2026-01-02T02:00Z"])).toEqual([false, true]);
});
