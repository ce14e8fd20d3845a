import { create, type Font } from "fontkit";
import { FAMILIES, geistFile, notoFile, sliceWith, type Family } from "./font-files";

/** Characters that one font draws. */
export interface Run {
  font: Font;
  text: string;
}

export interface Fonts {
  regular: Font;
  /** A character that no font has is written as its code, such as `[U+0627]`. */
  runs: (text: string, bold: boolean) => Run[];
  complete: boolean;
}

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** Composes letters and their accents, and leaves no white space but spaces and line feeds. */
export function tidy(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\r\n?/g, "\n")
    .replace(/[^\S\n]/g, " ");
}

/**
 * The fonts that one document's text needs. They are opened afresh for each, because a font remembers which
 * character first reached a glyph, and that must not pass from one document to the next.
 */
export async function loadFonts(text: string): Promise<Fonts> {
  const [regular, semiBold] = [geist("Regular"), geist("SemiBold")];
  const opened = new Map<string, Font>();
  const fallbacks = new Map<string, Map<Family, Font>>();

  for (const character of new Set(tidy(text))) {
    const code = codeOf(character);
    if (character === "\n" || regular.hasGlyphForCodePoint(code)) continue;
    const found = new Map<Family, Font>();
    for (const family of familiesFor(character)) {
      const slice = sliceWith(family, code);
      if (slice === undefined) continue;
      const font =
        opened.get(family + slice) ??
        (create(await notoFile(family, slice)) as Font).getVariation({ wght: 400 });
      opened.set(family + slice, font);
      if (font.hasGlyphForCodePoint(code)) found.set(family, font);
      // Only an ideograph is drawn differently from one language to another.
      if (found.size > 0 && !/\p{sc=Han}/u.test(character)) break;
    }
    fallbacks.set(character, found);
  }

  function runs(words: string, bold: boolean): Run[] {
    const own = bold ? semiBold : regular;
    const others = [...words].flatMap((character) => fallbacks.get(character) ?? []);
    if (others.length === 0) return [{ font: own, text: words }];
    // A name keeps to one family where one has all of it.
    const family = familiesFor(words).find((name) => others.every((fonts) => fonts.has(name)));
    const found: Run[] = [];
    for (const character of words) {
      const fonts = fallbacks.get(character);
      const font = fonts ? ((family && fonts.get(family)) ?? [...fonts.values()][0]) : own;
      const run = font
        ? { font, text: character }
        : { font: own, text: `[U+${codeOf(character).toString(16).toUpperCase().padStart(4, "0")}]` };
      const last = found.at(-1);
      if (last?.font === run.font) last.text += run.text;
      else found.push(run);
    }
    return found;
  }

  return { regular, runs, complete: [...fallbacks.values()].every(({ size }) => size > 0) };
}

/** Figures are all of one width, to line up in a column. Kerning would close up the points of a clause such as 1.1.1. */
function geist(style: "Regular" | "SemiBold"): Font {
  const font = create(geistFile(style)) as Font;
  const layout = font.layout.bind(font);
  font.layout = (text) => layout(text, { tnum: true, kern: false, liga: false });
  return font;
}

function familiesFor(text: string): Family[] {
  if (/\p{sc=Hangul}/u.test(text)) return ["kr", ...FAMILIES];
  return /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text) ? ["jp", ...FAMILIES] : [...FAMILIES];
}
