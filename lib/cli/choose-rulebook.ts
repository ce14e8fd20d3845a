import path from "node:path";
import type { Rulebook } from "../rulebook/rulebook";
import { openRulebookLibrary, type RulebookLibrary } from "../rulebook/rulebook-library";
import { Failure } from "./failure";
import { ROOT } from "../setup/step.js";
import { readSource } from "./read-source";

export interface IndexOptions {
  review: string;
  rulebook?: string;
  json?: boolean;
}

export function shippedRulebooks(): RulebookLibrary {
  return openRulebookLibrary(path.join(ROOT, "rulebooks"));
}

export function chooseRulebook(index: string, options: IndexOptions): Rulebook {
  const library = shippedRulebooks();
  if (options.rulebook === undefined) {
    if (library.ids.includes(index)) return library.load(index);
    throw new Failure(
      `there is no index "${index}". Choose ${library.ids.join(", ")}, or give --rulebook`,
      2,
    );
  }
  const { name, bytes } = readSource(options.rulebook);
  const rulebook = library.read(name, new TextDecoder().decode(bytes));
  if (rulebook.id !== index)
    throw new Failure(`${name} is the rulebook of "${rulebook.id}", not of "${index}"`);
  return rulebook;
}
