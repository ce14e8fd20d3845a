import { expect, test } from "vitest";
import { withIds } from "./named-subjects";

const LINES = [
  { id: "N1", company: "N1", name: "Nestlé  SA" },
  { id: "A1", company: "A", name: "Alpha" },
  { id: "A2", company: "A", name: "Alpha" },
  { id: "T1", company: "T1", name: "Twin" },
  { id: "T2", company: "T2", name: "Twin" },
  { id: "X", company: "X", name: "N1" },
];
const subjects = (kind, ...typed) =>
  withIds(
    typed.map((subject) => ({ kind, subject, value: "5" })),
    LINES,
  ).map(({ subject }) => subject);

test("a full name stands for its line, whatever its case, accents and spaces, and an id comes first", () => {
  expect(subjects("price", "nestle sa", "alpha", "Alp")).toEqual(["N1", "A", "Alp"]);
  expect([subjects("price", "N1"), subjects("country", "Alpha")]).toEqual([["N1"], ["Alpha"]]);
});

test("a name that leaves a choice, or repeats an id, is refused", () => {
  expect(() => subjects("price", "Twin")).toThrow("Give the id of one, such as T1 or T2.");
  expect(() => subjects("float", "Alpha")).toThrow("such as A1 or A2.");
  expect(() => subjects("price", "N1", "Nestlé SA")).toThrow("already supposed");
});
