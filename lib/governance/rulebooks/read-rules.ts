import type { Rulebook } from "../../rulebook/rulebook";
import { RulebookError } from "../../rulebook/rulebook-error";
import type { RulebookLibrary } from "../../rulebook/rulebook-library";
import { Refusal } from "../refusal";

/** A rulebook that someone has written, or a refusal that names its line and setting. */
export function readRules(library: RulebookLibrary, name: string, text: string): Rulebook {
  try {
    const rulebook = library.read(name, text);
    // YAML can spell a NUL, which the database cannot hold.
    if (JSON.stringify(rulebook).includes("\\u0000"))
      throw new Refusal("invalid", `${name}: it contains a control character`);
    return rulebook;
  } catch (error) {
    throw error instanceof RulebookError ? new Refusal("invalid", error.message) : error;
  }
}
