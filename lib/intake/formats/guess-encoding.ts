import iconv from "iconv-lite";
import { Unreadable } from "../problem";

type Range = readonly [from: number, to: number];

/** For each double-byte encoding, the first bytes of its everyday characters, and the lowest second byte. */
export const ENCODINGS: Readonly<
  Record<string, { title: string; common?: readonly Range[]; trail?: number }>
> = {
  "windows-1252": { title: "Western European" },
  cp949: {
    title: "Korean",
    common: [
      [0xa1, 0xa3],
      [0xb0, 0xc8],
    ],
    trail: 0xa1,
  },
  gbk: {
    title: "Simplified Chinese",
    common: [
      [0xa1, 0xa3],
      [0xb0, 0xd7],
    ],
    trail: 0xa1,
  },
  big5: { title: "Traditional Chinese", common: [[0xa1, 0xc6]], trail: 0x40 },
  shift_jis: {
    title: "Japanese",
    common: [
      [0x81, 0x83],
      [0x88, 0x98],
    ],
    trail: 0x40,
  },
};

const SAMPLE = 200_000;
const [LIKELY, MARGIN] = [0.7, 0.2];

/** The encoding under which the text is valid and made of everyday characters. If that is more than one, it asks. */
export function guessEncoding(bytes: Buffer, knows: (text: string) => number): string {
  const first = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(0, first - 1), first + SAMPLE);
  const valid = Object.keys(ENCODINGS)
    .map((name) => ({ name, text: iconv.decode(bytes, name) }))
    .filter(({ text, name }) => name === "windows-1252" || !text.includes("\uFFFD"))
    .map((reading) => ({ ...reading, known: knows(reading.text), score: plausibility(sample, reading.name) }))
    .sort((a, b) => b.known - a.known || b.score - a.score);
  const [best, next] = valid;
  if (
    best &&
    (best.known > (next?.known ?? Infinity) ||
      (best.score >= LIKELY && best.score - (next?.score ?? 0) >= MARGIN))
  )
    return best.name;

  // The syllables of Korean lie within the everyday range of both Chinese encodings, but Chinese text strays outside theirs.
  const score = (name: string): number => valid.find((reading) => reading.name === name)?.score ?? 0;
  const characters = sample.filter((byte) => byte > 127).length / 2;
  if (characters >= 20 && score("cp949") >= 0.97) return "cp949";
  if (characters >= 20 && best && best.score >= 0.9 && best.score - (next?.score ?? 0) >= 0.1)
    return best.name;
  // A few stray bytes in a long English text, which make sense in no encoding, are not worth a question.
  const rare =
    characters < bytes.length / 500 &&
    valid.every(({ name, score: fit }) => name === "windows-1252" || fit < 0.5);
  if (rare || (best && !next && best.score >= 0.5)) return "windows-1252";

  const excerpt = (text: string): string =>
    /[^,;\t"\r\n]{0,12}[^\0-\x7f][^,;\t"\r\n]{0,12}/.exec(text)?.[0] ?? "";
  const choices = valid.map(
    ({ name, text }) => [name, `${ENCODINGS[name]?.title}: ${excerpt(text)}`] as const,
  );
  throw new Unreadable(
    "its encoding cannot be told from its text; choose the one that reads rightly, or save it as CSV (UTF-8)",
    { key: "encoding", choices },
  );
}

function plausibility(bytes: Buffer, name: string): number {
  const { common, trail = 0 } = ENCODINGS[name] ?? {};
  const isLetter = (at: number): boolean => /[a-z]/i.test(String.fromCharCode(bytes[at] ?? 0));
  const isHigh = (at: number): boolean => (bytes[at] ?? 0) > 127;
  let [seen, plausible] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte < 128) continue;
    seen++;
    if (!common) {
      // An accented letter stands beside plain ones, and a sign stands alone.
      const accented = byte >= 0xc0 || [0x8a, 0x8c, 0x8e, 0x9a, 0x9c, 0x9e].includes(byte);
      plausible += Number(
        accented
          ? isLetter(at - 1) || isLetter(at + 1)
          : "€£¥’‘“”–—©®™°´·\u00a0".includes(iconv.decode(Buffer.of(byte), name)) &&
              !isHigh(at - 1) &&
              !isHigh(at + 1),
      );
    } else if (name !== "shift_jis" || byte < 0xa1 || byte > 0xdf) {
      const inWord = isLetter(at + 1) && isLetter(at + 2) && (isLetter(at + 3) || isLetter(at - 1));
      plausible += Number(
        common.some(([from, to]) => byte >= from && byte <= to) && (bytes[at + 1] ?? 0) >= trail && !inWord,
      );
      at++;
    }
  }
  return plausible / Math.max(seen, 1);
}
