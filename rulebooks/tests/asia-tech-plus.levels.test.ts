import { expect, test } from "vitest";
import { twoDays } from "../../lib/testing/timelines";

test("8.1 takes a declared dividend into the total return on its ex-date, and not into the capital level", () => {
  const level = twoDays("korea-tech-20", { dividends: { B: 0.5 } });
  expect(level("capital USD")).toBeCloseTo(1000, 9);
  expect(level("total USD")).toBeCloseTo((1000 * 2000) / 1950, 9);
});
