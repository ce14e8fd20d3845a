import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { sha256 } from "../ledger/hash";
import type { Arithmetic } from "./today";

/** The SHA-256 of each file in frozen/, by its version. Add to it, and never change an entry. */
export const FROZEN: Readonly<Record<number, string>> = {
  2: "31c2338e150f4cc9bb6ed1013dd000cf2e6dfd42edb463c84ea7b2e5697e260a",
};

const loaded = new Map<number, Arithmetic>();

/** Read when it is first needed, and past every bundler, so that what runs is exactly the file that was frozen. */
export function frozenVersion(version: number): Arithmetic {
  const known = loaded.get(version) ?? load(version);
  loaded.set(version, known);
  return known;
}

function load(version: number): Arithmetic {
  const name = `frozen/version-${version}.cjs`;
  const file = findUpwards(name);
  if (!file || sha256(readFileSync(/* turbopackIgnore: true */ file)) !== FROZEN[version])
    throw new Error(`${name} is missing or has been altered. Install Groundwork again`);
  const { createRequire } = process.getBuiltinModule("node:module");
  return (createRequire(file)(file) as { arithmetic: Arithmetic }).arithmetic;
}

/** This module runs from the source, from dist/cli and from the pages' bundle, all of which are inside the package. */
function findUpwards(name: string): string | undefined {
  for (let folder = fileURLToPath(import.meta.url); folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    const found = path.join(/* turbopackIgnore: true */ folder, name);
    if (existsSync(/* turbopackIgnore: true */ found)) return found;
  }
  return undefined;
}
