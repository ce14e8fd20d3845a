// A rule for ESLint. The one in eslint-plugin-import overlooks imports of types, and parses every file again.
import { readFileSync, statSync } from "node:fs";
import path from "node:path";

const IMPORT = /^(?:import|export)\s+(?:[\w\s{},*$]+\sfrom\s+)?"((?:\.|@\/)[^"]*)";/gm;
const GENERATED = path.join("lib", "db", "generated");

/** An editor keeps the linter running, and must come to see changes to other files. */
const KEPT_MS = 60_000;

/** @type {Map<string, { at: number, files: string[] }>} */
const known = new Map();

/**
 * The project's files that a source imports, each with the place of its import.
 * @param {string} root @param {string} file @param {string} text
 * @returns {[file: string, index: number][]}
 */
function importsIn(root, file, text) {
  return [...text.matchAll(IMPORT)].flatMap(({ 1: name = "", index }) => {
    const stem = name.startsWith("@/") ? path.join(root, name.slice(2)) : path.resolve(file, "..", name);
    const found = [`${stem}.ts`, `${stem}.tsx`, stem].find((one) =>
      statSync(one, { throwIfNoEntry: false })?.isFile(),
    );
    return found && !found.includes(GENERATED) ? [[found, index]] : [];
  });
}

/** @param {string} root @param {string} file @returns {string[]} */
function importedBy(root, file) {
  const kept = known.get(file);
  if (kept && Date.now() - kept.at < KEPT_MS) return kept.files;
  const text = statSync(file, { throwIfNoEntry: false }) ? readFileSync(file, "utf8") : "";
  const files = importsIn(root, file, text).map(([imported]) => imported);
  known.set(file, { at: Date.now(), files });
  return files;
}

/** @type {import("eslint").Rule.RuleModule} */
export const noCircles = {
  meta: { type: "problem", schema: [] },
  create: ({ cwd, filename, sourceCode, report }) => ({
    Program() {
      const own = new Map(importsIn(cwd, filename, sourceCode.text));
      // The map is read as it grows, so the search goes breadth first and finds the shortest way back.
      const routes = new Map([...own.keys()].map((file) => [file, [file]]));
      for (const [file, route] of routes) {
        if (file === filename) {
          const circle = [filename, ...route].map((one) => path.relative(cwd, one)).join(" → ");
          return report({
            loc: sourceCode.getLocFromIndex(own.get(route[0] ?? "") ?? 0),
            message: `These import each other: ${circle}. Move what they share into a file beneath them.`,
          });
        }
        for (const next of importedBy(cwd, file)) if (!routes.has(next)) routes.set(next, [...route, next]);
      }
    },
  }),
};
