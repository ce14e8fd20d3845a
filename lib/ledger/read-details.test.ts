import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { ROOT } from "../setup/step.js";
import { misread } from "../testing/misread";
import { readDetails } from "./read-details";

const FIXTURES = path.join(ROOT, "e2e/fixtures");

const ENTRIES_IN = {
  ".zip": (bytes) => JSON.parse(strFromU8(unzipSync(bytes)["log.json"])).entries,
  ".gz": (bytes) => JSON.parse(gunzipSync(bytes)).tables.LedgerEntry,
  ".backup": (bytes) =>
    gunzipSync(bytes)
      .toString()
      .split("\n")
      .filter((line) => line.includes('"previousHash":'))
      .map((line) => JSON.parse(line)),
};

test.each(
  readdirSync(FIXTURES, { recursive: true }).filter(
    (file) => path.extname(file) in ENTRIES_IN && !file.startsWith("golden"),
  ),
)("every entry that an earlier release wrote into %s reads whole", (file) => {
  const entries = ENTRIES_IN[path.extname(file)](readFileSync(path.join(FIXTURES, file)));
  expect(entries.length).toBeGreaterThan(0);
  expect(misread(entries)).toEqual([]);
});

test.each([
  ["an unknown action", "invent-index", "{}"],
  ["an action named after a property of every object", "constructor", "{}"],
  ["details that do not fit", "declare-conflict", '{"recused":"no"}'],
  ["details that are no JSON", "approve", ""],
])("an entry with %s decides nothing", (_, action, details) => {
  expect(readDetails({ action, details })).toEqual({ action: null, details: {} });
});
