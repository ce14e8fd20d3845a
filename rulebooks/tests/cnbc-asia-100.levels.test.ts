import { expect, test } from "vitest";
import { twoDays } from "../../lib/testing/timelines";

test("1.4 has capital, total return and net of tax levels", () => {
  const level = twoDays("cnbc-asia-100", { prices: { A: 9 }, dividends: { A: 1 }, withholding: { A: 0.3 } });
  expect(level("capital USD")).toBeCloseTo(950, 9);
  expect(level("total USD")).toBeCloseTo(1000, 9);
  expect(level("net USD")).toBeCloseTo((1000 * 1900) / (2000 - 70), 9);
});

test("8.2 chains the close over the previous close, adjusted for a change of free float", () => {
  const changes = [{ kind: "update", id: "A", figures: { investability: "0.5" } }];
  expect(twoDays("cnbc-asia-100", { changes, prices: { A: 13 } })()).toBeCloseTo(
    (1000 * (650 + 1000)) / 1500,
    9,
  );
});
