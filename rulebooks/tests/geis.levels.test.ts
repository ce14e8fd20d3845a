import { expect, test } from "vitest";
import { twoDays } from "../../lib/testing/timelines";

test("10.1 takes a dividend in on its ex-date, in each index that holds the line", () => {
  const lines = { A: { country: "JP", segment: "large" }, B: { segment: "small" } };
  const level = twoDays("geis", { lines, prices: { A: 8 }, dividends: { A: 2 }, withholding: { A: 0.5 } });
  expect(level("total USD", "all-world")).toBeCloseTo(1000, 9);
  expect(level("net USD", "country-JP")).toBeCloseTo((1000 * 8) / 9, 9);
  expect(level("total USD", "small-cap")).toBeCloseTo(1000, 9);
});

test("12.3.2 measures the day from the previous close, adjusted for a rights issue", () => {
  const changes = [{ kind: "action", id: "A", type: "rights", ratio: "1.5", amount: "4", close: "10" }];
  expect(twoDays("geis", { changes, prices: { A: 9 } })()).toBeCloseTo(
    (1000 * (1350 + 1000)) / (1200 + 1000),
    9,
  );
});
