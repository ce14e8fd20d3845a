import Papa from "papaparse";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { SourceFile } from "../../intake/read-table";

export type Random = () => number;

export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Small seeds give similar first draws.
  generator.jump();
  return () => uniformFloat64(generator);
}

/** Close enough to a standard normal for made-up data. */
export function normal(random: Random): number {
  return (random() + random() + random() - 1.5) * 2;
}

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[Math.floor(random() * items.length)] as Item;
}

const OPENINGS =
  "Ar Bel Cor Dav El Fen Gal Hal Is Jor Kel Lum Mir Nov Ol Pel Quor Ren Sel Tor Ul Ver Wen Yar Zel".split(
    " ",
  );
const MIDDLES = ["a", "e", "i", "o", "an", "en", "ar", "is"];
const ENDINGS = "via tra nex dyne rix lia mera ton va core line sys ra no".split(" ");

/** Words put together from syllables, never the same one twice. */
export function nameMaker(random: Random): () => string {
  const used = new Set<string>();
  return () => {
    for (;;) {
      const word = pick(random, OPENINGS) + pick(random, MIDDLES) + pick(random, ENDINGS);
      // A large world runs out of words.
      const name = used.size < 2000 ? word : `${word} ${used.size}`;
      if (used.has(name)) continue;
      used.add(name);
      return name;
    }
  };
}

export type Row = Record<string, string | number | undefined>;

export function csv(name: string, rows: Row[], columns?: string[]): SourceFile {
  return { name, bytes: Buffer.from(`${Papa.unparse(rows, { columns })}\r\n`) };
}
