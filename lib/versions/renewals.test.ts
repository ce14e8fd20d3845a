import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../testing/databases";
import { goldenFault, rowsOf } from "../testing/golden";

test("a golden result changes only with a reason on record, and never under a released version", () => {
  const folder = scratchFolder();
  mkdirSync(path.join(folder, "results"));
  writeFileSync(path.join(folder, "renewals.csv"), "date,version,result,hash,reason\n");
  const check = (text, more = {}) =>
    goldenFault("case", text, { folder, version: 3, released: 2, reason: undefined, ...more });
  const reason = "A tie, once broken by name, is broken by size.";

  expect(check("A 1")).toContain("no golden result for version 3");
  expect(check("A 1", { reason: "because" })).toContain("Give a reason");
  expect([check("A 1", { reason }), check("A 1"), check("A 1", { reason })]).toEqual([null, null, null]);
  expect(check("A 2")).toMatch(/has changed under version 3.*\n- A 1\n\+ A 2$/);
  writeFileSync(path.join(folder, "results/case.txt"), "A 2");
  expect(check("A 2")).toContain("no reason on record");
  expect(check("A 2", { reason, released: 3 })).toContain("Freeze it and raise the version");
  expect(check("A 2", { reason, released: 3, version: 4 })).toBeNull();
  expect(rowsOf(readFileSync(path.join(folder, "renewals.csv")))).toMatchObject([
    { version: "3", result: "case", reason },
    { version: "4", result: "case", reason },
  ]);
});
