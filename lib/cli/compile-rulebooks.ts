// A step of the build.
import { writeFileSync } from "node:fs";
import { RulebookError } from "../rulebook/rulebook-error";
import { openRulebookLibrary } from "../rulebook/rulebook-library";
import { COMPILED_RULEBOOKS, hashOfRulebooks, RULEBOOKS_FOLDER, type Compiled } from "./shipped-rulebooks";

const { ids, load } = openRulebookLibrary(RULEBOOKS_FOLDER);
const rulebooks = ids.flatMap((id) => {
  try {
    return load(id);
  } catch (error) {
    // Whoever asks for that index is told of the mistake.
    if (error instanceof RulebookError) return [];
    throw error;
  }
});
writeFileSync(COMPILED_RULEBOOKS, JSON.stringify({ from: hashOfRulebooks(), rulebooks } satisfies Compiled));
