import type { Task } from "../../compute/task";
import type { Rulebook } from "../../rulebook/rulebook";
import { describeMistakes, RulebookError, type Mistake } from "../../rulebook/rulebook-error";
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

/** The rulebook is set if there is no mistake. */
interface Checked {
  rulebook?: Rulebook;
  mistakes: Mistake[];
}

const libraries = new Map<string, RulebookLibrary>();

export const readRulebook: Task<Written, Checked> = {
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
        throw new RulebookError({ file: name, setting: "", cause: "it contains a control character" });
      return { rulebook, mistakes: [] };
    } catch (error) {
      if (error instanceof RulebookError) return { mistakes: error.mistakes };
      throw error;
    }
  },
};

export async function checkRules(
  context: Omit<Context, "actor">,
  name: string,
  text: string,
): Promise<Checked & Pick<Written, "others">> {
  const { own: others } = await readStoredRules(context.workspace, "");
  const { folder } = context.workspace.rulebooks;
  return { ...(await perform(context, readRulebook, { folder, name, text, others })), others };
}

/** A rulebook that someone has written, or a refusal that names its line and setting. */
export async function readRules(
  context: Omit<Context, "actor">,
  name: string,
  text: string,
): Promise<Rulebook> {
  const { workspace } = context;
  const { rulebook, mistakes, others } = await checkRules(context, name, text);
  if (!rulebook) throw new Refusal("invalid", describeMistakes(mistakes));
  workspace.rulebooks.remember(text, others, rulebook);
  return rulebook;
}
