import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ENGINE_VERSION } from "../engine/review-result";
import { sha256 } from "../ledger/hash";
import { ROOT } from "../setup/step.js";
import { arithmeticOf } from "./arithmetic-of";

const FOLDER = path.join(ROOT, "frozen");
const files = readdirSync(FOLDER).filter((name) => name.endsWith(".cjs"));

test("no frozen file has been edited", () => {
  expect(files.map((name) => [name, sha256(readFileSync(path.join(FOLDER, name)))])).toEqual([
    ["version-2.cjs", "31c2338e150f4cc9bb6ed1013dd000cf2e6dfd42edb463c84ea7b2e5697e260a"],
  ]);
});

test.each(files)("%s needs nothing but Node", (name) => {
  const required = readFileSync(path.join(FOLDER, name), "utf8").matchAll(/\b(?:require|import)\((.+?)\)/g);
  expect([...required].map(([, id]) => id).filter((id) => !/^"(node:.+|stream)"$/.test(id))).toEqual([]);
});

test("every version since the second is replayed by itself, with all that today's offers", () => {
  for (let version = 2; version <= ENGINE_VERSION; version++) {
    expect(arithmeticOf(version).version).toBe(version);
    expect(Object.keys(arithmeticOf(version))).toEqual(Object.keys(arithmeticOf(ENGINE_VERSION)));
  }
  expect(arithmeticOf(1)).toBe(arithmeticOf(2));
  expect(() => arithmeticOf(ENGINE_VERSION + 1)).toThrow("Use a later release");
});
