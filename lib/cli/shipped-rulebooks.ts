import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Rulebook } from "../rulebook/rulebook";
import type { RulebookLibrary } from "../rulebook/rulebook-library";
import { ROOT } from "../setup/step.js";
import { Failure } from "./failure";

export const RULEBOOKS_FOLDER = path.join(ROOT, "rulebooks");
export const COMPILED_RULEBOOKS = path.join(ROOT, "dist/cli/rulebooks.json");

/** Parsing and checking YAML would slow the start of every command, so the build does it once. */
export interface Compiled {
  from: string;
  rulebooks: Rulebook[];
}

export function hashOfRulebooks(folder = RULEBOOKS_FOLDER): string {
  const hash = createHash("sha256");
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort())
    if (name.endsWith(".yaml")) hash.update(name).update(readFileSync(path.join(folder, name)));
  return hash.digest("hex");
}

export async function openLibrary(folder = RULEBOOKS_FOLDER): Promise<RulebookLibrary> {
  return (await import("../rulebook/rulebook-library")).openRulebookLibrary(folder);
}

/** The compiled copy serves only while the files are as they were. */
export async function shippedRulebook(index: string, folder = RULEBOOKS_FOLDER): Promise<Rulebook> {
  const { from, rulebooks } = JSON.parse(readFileSync(COMPILED_RULEBOOKS, "utf8")) as Compiled;
  const compiled = from === hashOfRulebooks(folder) && rulebooks.find(({ id }) => id === index);
  if (compiled) return compiled;
  const { ids, load } = await openLibrary(folder);
  if (ids.includes(index)) return load(index);
  throw new Failure(`there is no index "${index}". Choose ${ids.join(", ")}, or give --rulebook`, 2);
}
