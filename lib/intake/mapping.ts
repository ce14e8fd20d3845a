import type { Declared } from "../market/own-columns";

/** What a person has said about how to read a file. */
export interface Mapping {
  /** By our column's name, the header that holds it. An empty one leaves the column out. */
  map?: Readonly<Record<string, string>>;
  /** By our column's name, one value for every row. */
  set?: Readonly<Record<string, string>>;
  /** By header, the values that a row must have one of, joined by `;`. `*` is any but a blank. */
  where?: Readonly<Record<string, string>>;
  /** By the key of a problem's question. */
  answers?: Readonly<Record<string, string>>;
  /** From the rulebook, and not from a person. */
  declared?: Declared;
}

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
  mapping?: Mapping;
}
