import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { LRUCache } from "lru-cache";
import { checkPeriods } from "./check-periods";
import { inheritSettings } from "./inherit-settings";
import { parseRulebookFile, type ParsedRulebookFile } from "./parse-rulebook-file";
import { resolveRulebook } from "./resolve-rulebook";
import type { Rulebook } from "./rulebook";
import { RulebookError } from "./rulebook-error";

export interface RulebookLibrary {
  /** The indices in the folder. Files under `series/` hold shared settings and are not indices. */
  ids: string[];
  load: (id: string) => Rulebook;
  /** Reads someone's own rulebook, which may extend one in the folder. */
  read: (fileName: string, text: string) => Rulebook;
  /** The same for one that a workspace holds, which limits set since it was added do not shut out. */
  reopen: (fileName: string, text: string) => Rulebook;
}

export function openRulebookLibrary(folder: string): RulebookLibrary {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => name.slice(0, -".yaml".length).replaceAll(path.sep, "/"))
    .sort();
  const ids = files.filter((id) => !id.startsWith("series/"));
  const unknown = (id: string): string => `there is no index "${id}". The indices are: ${ids.join(", ")}`;

  const open = (id: string): ParsedRulebookFile =>
    withInherited(parseRulebookFile(`${id}.yaml`, readFileSync(path.join(folder, `${id}.yaml`), "utf8")));

  function withInherited(file: ParsedRulebookFile): ParsedRulebookFile {
    const parent = file.settings.extends;
    if (parent === undefined) return file;
    if (!files.includes(parent)) throw new RulebookError(file.mistake(["extends"], unknown(parent)));
    return { ...file, settings: inheritSettings(open(parent).settings, file.settings) };
  }

  const loaded = new Map<string, Rulebook>();
  // A workspace's own indices are read for every page.
  const own = new LRUCache<string, Rulebook>({ max: 100 });
  return {
    ids,
    load(id) {
      if (!ids.includes(id)) throw new RulebookError(unknown(id));
      const rulebook = loaded.get(id) ?? resolveRulebook(open(id));
      loaded.set(id, rulebook);
      return rulebook;
    },
    read(fileName, text) {
      const file = parseRulebookFile(fileName, text);
      checkPeriods(file);
      return resolveRulebook(withInherited(file));
    },
    reopen(fileName, text) {
      const rulebook = own.get(text) ?? resolveRulebook(withInherited(parseRulebookFile(fileName, text)));
      own.set(text, rulebook);
      return rulebook;
    },
  };
}
