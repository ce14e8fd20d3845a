import { expect, test } from "vitest";
import { groupFindings, namedLines } from "./group-findings";

const lacking = (needs, count) =>
  Array.from({ length: count }, (_, at) => ({
    kind: "unjudged-line",
    severity: "note",
    clause: "4.2",
    needs,
    line: `L${at}`,
    company: `L${at}`,
    name: `Name ${at}`,
    currency: "KRW",
  }));

test("many findings of a kind are one, with names beside the first codes, and a few stay apart", () => {
  const groups = groupFindings([...lacking("price", 2), ...lacking("icb", 2068)]);
  expect(groups.map((group) => [group.summary, namedLines(group)])).toEqual([
    [
      "2,068 lines have no ICB code. They are left out.",
      "Name 0 (L0), Name 1 (L1), Name 2 (L2) and 2,065 more",
    ],
    ["Name 0 (L0) has no price. It is left out.", ""],
    ["Name 1 (L1) has no price. It is left out.", ""],
  ]);
});
