import { expect, test } from "vitest";
import { twoDays } from "../../lib/testing/timelines";

test("9.3.1 is price × rate × shares × investability over the divisor", () => {
  const lines = { A: { currency: "THB", perUsd: "40", shares: "8000", investability: "0.5" } };
  const level = twoDays("asean-all-share", { lines, prices: { A: 12 }, fx: { THB: 32 } });
  expect(level()).toBeCloseTo(((12 * 8000 * 0.5) / 32 + 1000) / 2, 9);
});
