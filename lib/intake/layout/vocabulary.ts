import { itemsOf, PUBLISHERS, type Publisher } from "../publishers";
import { unitsOf, type Units } from "../values/units";
import { foldHeader, parseHeader } from "./headers";
import { SYNONYMS } from "./synonyms";

/** What decides which headers mean our columns: the kind of table, and whose file it is. */
export interface Vocabulary {
  kind?: string;
  publishers?: readonly Publisher[];
}

const names = new Map<string, string[]>();

/** A column's own name, then its synonyms, then publishers' names for it, folded. */
export function namesOf(column: string, { kind, publishers = [] }: Vocabulary = {}): string[] {
  const key = `${kind}.${column}`;
  const inLists = (lists: readonly Publisher["headers"][]): string[] =>
    lists.flatMap((list) => [...itemsOf(list?.[column]), ...itemsOf(list?.[key])]).map(foldHeader);
  const known = names.get(key) ?? [
    foldHeader(column),
    ...inLists([SYNONYMS, ...PUBLISHERS.map(({ headers }) => headers)]),
  ];
  names.set(key, known);
  return publishers.length > 0
    ? [...known, ...inLists(publishers.map(({ alsoHeaders }) => alsoHeaders))]
    : known;
}

export function isNameOf(column: string, header: string, vocabulary?: Vocabulary): boolean {
  const known = namesOf(column, vocabulary);
  return parseHeader(header).readings.some(({ key }) => known.includes(key));
}

/** The units that a publisher's header has without saying so. */
export function impliedUnits(key: string, { publishers = [] }: Vocabulary): Units {
  const [, written] =
    publishers
      .flatMap(({ units = {} }) => Object.entries(units))
      .find(([header]) => foldHeader(header) === key) ?? [];
  const choices = written?.split(" or ").map((text) => unitsOf(text) ?? {}) ?? [];
  return choices.length > 1 ? { oneOf: choices.map(({ scale = 0 }) => scale) } : (choices[0] ?? {});
}
