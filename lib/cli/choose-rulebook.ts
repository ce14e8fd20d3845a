import type { Rulebook } from "../rulebook/rulebook";
import { Failure } from "./failure";
import { readSource } from "./read-source";
import { openLibrary, shippedRulebook } from "./shipped-rulebooks";

export interface IndexOptions {
  review: string;
  rulebook?: string;
  json?: boolean;
}

export async function chooseRulebook(index: string, options: IndexOptions): Promise<Rulebook> {
  if (options.rulebook === undefined) return shippedRulebook(index);
  const { name, bytes } = readSource(options.rulebook);
  const rulebook = (await openLibrary()).read(name, new TextDecoder().decode(bytes));
  if (rulebook.id !== index)
    throw new Failure(`${name} is the rulebook of "${rulebook.id}", not of "${index}"`);
  return rulebook;
}
