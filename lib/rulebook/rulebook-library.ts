import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { LRUCache } from "lru-cache";
import { checkPeriods } from "./check-periods";
import { inheritSettings } from "./inherit-settings";
import { suggestion } from "./near-spelling";
import { parseRulebookFile, type ParsedRulebookFile } from "./parse-rulebook-file";
import { resolveRulebook } from "./resolve-rulebook";
import type { Rulebook } from "./rulebook";
import { RulebookError } from "./rulebook-error";

/** A rulebook of someone's own, as it was written. */
export interface OwnFile {
  id: string;
  fileName: string;
  text: string;
}

export interface RulebookLibrary {
  folder: string;
  /** The indices in the folder. Files under `series/` hold shared settings and are not indices. */
  ids: string[];
  load: (id: string) => Rulebook;
  /** Reads someone's own rulebook, which may name any in the folder, or among `others`. */
  read: (fileName: string, text: string, others?: readonly OwnFile[]) => Rulebook;
  /** The same for one that a workspace holds, which limits set since it was added do not shut out. */
  reopen: (fileName: string, text: string, others?: readonly OwnFile[]) => Rulebook;
  /** Takes a file as read, because a thread has read it. */
  remember: (text: string, others: readonly OwnFile[], rulebook: Rulebook) => void;
  /** The id that a file gives itself, and those of the indices that it names. */
  identify: (fileName: string, text: string) => { id: string; names: string[] };
}

const LONGEST_CHAIN = 12;

export function openRulebookLibrary(folder: string): RulebookLibrary {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => name.slice(0, -".yaml".length).replaceAll(path.sep, "/"))
    .sort();
  const ids = files.filter((id) => !id.startsWith("series/"));
  const unknown = (id: string, known: readonly string[]): string =>
    `there is no index "${id}"${suggestion(id, known) || `. The indices are: ${known.join(", ")}`}`;
  const shipped = (id: string): ParsedRulebookFile =>
    parseRulebookFile(`${id}.yaml`, readFileSync(path.join(folder, `${id}.yaml`), "utf8"));
  const loaded = new Map<string, Rulebook>();
  // A workspace's own indices are read for every page. Each is kept with the files that it names.
  const own = new LRUCache<string, { rulebook: Rulebook; named: readonly OwnFile[] }>({ max: 100 });

  /** Reads one file and whichever it names, directly or not. Those of `others` are added to `named`. */
  function resolve(
    first: ParsedRulebookFile,
    others: readonly OwnFile[],
    named = new Set<OwnFile>(),
  ): Rulebook {
    const resolved = new Map<string, { rulebook: Rulebook; above: Rulebook[] }>();
    const open = (
      from: ParsedRulebookFile,
      setting: string,
      id: string,
      chain: readonly string[],
    ): ParsedRulebookFile => {
      const refuse = (cause: string): never => {
        throw new RulebookError(from.mistake([setting], cause));
      };
      const written = others.find((other) => other.id === id);
      // A file may take the id of a shipped index, and extend that.
      if (files.includes(id) && (!written || chain.includes(id))) return shipped(id);
      if (chain.includes(id))
        return refuse(`these indices depend on each other: ${[...chain, id].join(", ")}`);
      if (chain.length > LONGEST_CHAIN)
        return refuse(`more than ${LONGEST_CHAIN} indices depend on one another`);
      if (!written) return refuse(unknown(id, [...ids, ...others.map((other) => other.id)]));
      named.add(written);
      return parseRulebookFile(written.fileName, written.text);
    };
    const inherited = (file: ParsedRulebookFile, chain: readonly string[]): ParsedRulebookFile => {
      const { extends: id } = file.settings;
      if (id === undefined) return file;
      const parent = inherited(open(file, "extends", id, chain), [...chain, id]);
      return { ...file, settings: inheritSettings(parent.settings, file.settings) };
    };
    const whole = (
      given: ParsedRulebookFile,
      chain: readonly string[],
    ): { rulebook: Rulebook; above: Rulebook[] } => {
      const file = inherited(given, chain);
      const relative = (setting: string, id: string): { rulebook: Rulebook; above: Rulebook[] } => {
        if (id.startsWith("series/"))
          throw new RulebookError(file.mistake([setting], `${id} is not an index`));
        const found = resolved.get(id) ?? whole(open(file, setting, id, chain), [...chain, id]);
        resolved.set(id, found);
        return found.rulebook.reviewedWith ? relative(setting, found.rulebook.reviewedWith) : found;
      };
      const { within, below } = file.settings;
      const rung = below && relative("below", below.index);
      const above = rung ? [rung.rulebook, ...rung.above] : [];
      const parent = within && relative("within", providerOf(within.index, others)).rulebook;
      return { rulebook: resolveRulebook(file, { within: parent, above }), above };
    };
    return whole(first, [first.settings.id]).rulebook;
  }

  /** A named part, such as the All-World, comes from the review of the index that it is cut from. */
  function providerOf(index: string, others: readonly OwnFile[]): string {
    if (ids.includes(index) || others.some(({ id }) => id === index)) return index;
    return ids.find((id) => load(id).subIndices?.named?.some((part) => part.id === index)) ?? index;
  }

  function load(id: string): Rulebook {
    if (!ids.includes(id)) throw new RulebookError(unknown(id, ids));
    const rulebook = loaded.get(id) ?? resolve(shipped(id), []);
    loaded.set(id, rulebook);
    return rulebook;
  }

  return {
    folder,
    ids,
    load,
    read(fileName, text, others = []) {
      const file = parseRulebookFile(fileName, text);
      checkPeriods(file);
      return resolve(file, others);
    },
    reopen(fileName, text, others = []) {
      const kept = own.get(text);
      if (
        kept?.named.every((file) => others.some((other) => other.id === file.id && other.text === file.text))
      )
        return kept.rulebook;
      const named = new Set<OwnFile>();
      const rulebook = resolve(parseRulebookFile(fileName, text), others, named);
      own.set(text, { rulebook, named: [...named] });
      return rulebook;
    },
    remember: (text, others, rulebook) => void own.set(text, { rulebook, named: others }),
    identify(fileName, text) {
      const { id, extends: parent, within, below, fedBy } = parseRulebookFile(fileName, text).settings;
      return { id, names: [parent, within?.index, below?.index, fedBy?.index].flatMap((name) => name ?? []) };
    },
  };
}
