import { writeFileSync } from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import { scratchFolder } from "./databases";
import { noCircles } from "./no-circles.js";

test("the linter refuses a circle of imports, even of types, and names its files", () => {
  const cwd = scratchFolder();
  const sources = {
    "a.js": 'import "./shared";\nimport { b } from "./b";',
    "b.ts": 'import type {\n  C,\n} from "@/c";\nimport "./shared";',
    "c.tsx": 'export * from "./a.js";',
    "above.js": 'import "./a.js";\nimport "./shared";',
    "shared.ts": "",
  };
  for (const [name, text] of Object.entries(sources)) writeFileSync(path.join(cwd, name), text);
  const config = { plugins: { own: { rules: { circles: noCircles } } }, rules: { "own/circles": "error" } };
  const lint = (name) => new Linter({ cwd }).verify(sources[name], config, path.join(cwd, name));
  expect(lint("a.js")).toMatchObject([
    { line: 2, message: expect.stringContaining("a.js → b.ts → c.tsx → a.js") },
  ]);
  expect(lint("above.js")).toEqual([]);
});
