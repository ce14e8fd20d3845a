import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export type Random = () => number;

export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Small seeds give similar first draws.
  generator.jump();
  return () => uniformFloat64(generator);
}

export function pick<Items extends readonly [unknown, ...unknown[]]>(
  random: Random,
  items: Items,
): Items[number] {
  return items[Math.floor(random() * items.length)] ?? items[0];
}

const OPENINGS = [
  "Ar",
  "Bel",
  "Cor",
  "Dav",
  "El",
  "Fen",
  "Gal",
  "Hal",
  "Ith",
  "Jor",
  "Kel",
  "Lum",
  "Mir",
  "Nor",
  "Ol",
  "Pel",
  "Quor",
  "Ryn",
  "Sel",
  "Tor",
  "Ul",
  "Ver",
  "Wyn",
  "Yar",
  "Zel",
] as const;
const MIDDLES = ["a", "e", "i", "o", "u", "an", "en", "or", "is"] as const;
const ENDINGS = [
  "bryn",
  "dath",
  "fell",
  "gorn",
  "kesh",
  "lorn",
  "mith",
  "quel",
  "rune",
  "thal",
  "vash",
  "wick",
  "zorn",
] as const;

/** Invented words, never the same one twice, so that no demo company can be taken for a real one. */
export function nameMaker(random: Random): () => string {
  const used = new Set<string>();
  return () => {
    for (;;) {
      const name = pick(random, OPENINGS) + pick(random, MIDDLES) + pick(random, ENDINGS);
      if (used.has(name)) continue;
      used.add(name);
      return name;
    }
  };
}

export type Row = Record<string, string | number | undefined>;
