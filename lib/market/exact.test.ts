import { expect, test } from "vitest";
import { exact, parseDecimal, toDecimal } from "./exact";

test.each([
  ["007.50", "7.5"],
  [".5", "0.5"],
  ["5.", "5"],
  ["+1e3", "1000"],
  ["1.5E-3", "0.0015"],
  ["-0.0", "0"],
  ["-0.25", "-0.25"],
])("%s is spelt %s", (text, spelt) => {
  expect(parseDecimal(text)).toBe(spelt);
});

test.each(["", ".", "1,5", "0x10", "Infinity", "NaN", "1/3", "1e999", "--1"])(
  "%j is not a number",
  (text) => {
    expect(parseDecimal(text)).toBeNull();
  },
);

test("rounding goes half away from zero", () => {
  expect(["0.125", "-0.125", "0.124", "0.999"].map((value) => toDecimal(exact(value), 2))).toEqual([
    "0.13",
    "-0.13",
    "0.12",
    "1",
  ]);
});
