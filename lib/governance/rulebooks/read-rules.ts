import type { Task } from "../../compute/task";
import type { Rulebook } from "../../rulebook/rulebook";
import { RulebookError } from "../../rulebook/rulebook-error";
import { openRulebookLibrary, type OwnFile, type RulebookLibrary } from "../../rulebook/rulebook-library";
import type { Context } from "../command";
import { perform } from "../perform";
import { Refusal } from "../refusal";
import { readStoredRules } from "./stored-rules";

interface Written {
  folder: string;
  name: string;
  text: string;
  /** The workspace's own rulebooks, which it may name. */
  others: readonly OwnFile[];
}

const libraries = new Map<string, RulebookLibrary>();

/** A rulebook that someone has written, or a refusal that names its line and setting. */
export const readRulebook: Task<Written, Rulebook> = {
  name: "read-rulebook",
  lane: "files",
  isLong: ({ text }) => text.length > 20_000,
  run({ folder, name, text, others }) {
    const library = libraries.get(folder) ?? openRulebookLibrary(folder);
    libraries.set(folder, library);
    try {
      const rulebook = library.read(name, text, others);
      // YAML can spell a NUL, which the database cannot hold.
      if (JSON.stringify(rulebook).includes("\\u0000"))
        throw new Refusal("invalid", `${name}: it contains a control character`);
      return rulebook;
    } catch (error) {
      throw error instanceof RulebookError ? new Refusal("invalid", error.message) : error;
    }
  },
};

export async function readRules(
  context: Omit<Context, "actor">,
  name: string,
  text: string,
): Promise<Rulebook> {
  const { workspace } = context;
  const { own: others } = await readStoredRules(workspace, "");
  const rulebook = await perform(context, readRulebook, {
    folder: workspace.rulebooks.folder,
    name,
    text,
    others,
  });
  workspace.rulebooks.remember(text, others, rulebook);
  return rulebook;
}
