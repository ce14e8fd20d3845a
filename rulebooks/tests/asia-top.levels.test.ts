import { expect, test } from "vitest";
import { twoDays } from "../../lib/testing/timelines";

const lines = { A: { cappingFactor: "0.5" } };

test("1.5 has a total return level for both indices", () => {
  const level = twoDays("asia-top-capped", { lines, dividends: { A: 1 } });
  expect(level("total USD")).toBeCloseTo((1000 * 1500) / 1450, 9);
  expect(level("total USD", "asia-top")).toBeCloseTo((1000 * 2000) / 1900, 9);
});

test("10.3.1 applies the capping factor to the capped index alone", () => {
  const level = twoDays("asia-top-capped", { lines, prices: { A: 13 } });
  expect(level()).toBeCloseTo((650 + 1000) / 1.5, 9);
  expect(level("capital USD", "asia-top")).toBeCloseTo((1300 + 1000) / 2, 9);
});
