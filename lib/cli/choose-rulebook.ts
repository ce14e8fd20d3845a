import { otherWeightings } from "../rulebook/companions";
import type { Rulebook } from "../rulebook/rulebook";
import { Failure } from "./failure";
import { readSource } from "./read-source";
import { openLibrary, shippedRulebook } from "./shipped-rulebooks";

export interface IndexOptions {
  review: string;
  rulebook?: string[];
  json?: boolean;
}

export type FindRulebook = (id: string) => Promise<Rulebook>;

/** Reads someone's own rulebooks, which may name one another. Each must be among any that are `wanted`, or be named by another. */
export async function rulebookFinder(
  wanted: readonly string[] | null,
  paths: readonly string[] = [],
): Promise<{ find: FindRulebook; own: string[] }> {
  if (paths.length === 0) return { find: (id) => shippedRulebook(id), own: [] };
  const library = await openLibrary();
  const files = paths.map(readSource).map(({ name: fileName, bytes }) => {
    const text = new TextDecoder().decode(bytes);
    return { fileName, text, ...library.identify(fileName, text) };
  });
  const second = files.find((file) => files.find(({ id }) => id === file.id) !== file);
  if (second) throw new Failure(`${second.fileName} is a second rulebook of "${second.id}"`);
  const own = new Map<string, Rulebook>();
  for (const { fileName, id, text } of files) {
    const rulebook = library.read(fileName, text, files);
    const family = [rulebook, ...otherWeightings(rulebook)];
    for (const index of family) own.set(index.id, index);
    if (
      wanted &&
      !family.some((index) => wanted.includes(index.id)) &&
      !files.some(({ names }) => names.includes(id))
    )
      throw new Failure(
        `${fileName} is the rulebook of "${id}", ${wanted.length > 1 ? "which is not among the indices named" : `not of "${wanted[0]}"`}`,
      );
  }
  return { find: async (id) => own.get(id) ?? shippedRulebook(id), own: [...own.keys()] };
}

/** Some indices and all that they cannot be reviewed without: the rungs above them, and the parents that `isNeeded`. */
export async function withLeaders(
  rulebooks: readonly Rulebook[],
  find: FindRulebook,
  isNeeded: (child: Rulebook, parent: string) => boolean,
): Promise<Rulebook[]> {
  const found = new Map(rulebooks.map((rulebook) => [rulebook.id, rulebook]));
  for (const rulebook of found.values()) {
    const { below, fedBy } = rulebook;
    for (const id of [below?.index, fedBy && isNeeded(rulebook, fedBy.index) && fedBy.index])
      if (id && !found.has(id)) found.set(id, await find(id));
  }
  return [...found.values()];
}
