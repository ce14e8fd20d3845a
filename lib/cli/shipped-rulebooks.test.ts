import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../testing/databases";
import { rulebooks } from "../testing/market";
import { COMPILED_RULEBOOKS, RULEBOOKS_FOLDER, shippedRulebook } from "./shipped-rulebooks";

test("the compiled rulebooks are those of the files", () => {
  expect(JSON.parse(readFileSync(COMPILED_RULEBOOKS, "utf8")).rulebooks).toEqual(
    rulebooks.ids.map(rulebooks.load),
  );
});

test("a file that has changed since the build is read afresh", async () => {
  const folder = scratchFolder();
  cpSync(RULEBOOKS_FOLDER, folder, { recursive: true });
  const file = path.join(folder, "korea-tech-20.yaml");
  writeFileSync(file, readFileSync(file, "utf8").replace(/^name: .*/m, "name: Renamed"));
  expect((await shippedRulebook("korea-tech-20", folder)).name).toBe("Renamed");
});
