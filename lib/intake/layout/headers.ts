import { rescales, scaleWithin, together, unitsOf, type Units } from "../values/units";

/** A header as a name, folded, and the units that stood with it. */
export interface HeaderReading {
  key: string;
  units: Units;
}

export interface ParsedHeader {
  /** From the one that takes the whole header for a name to the one that takes most of it for units. */
  readings: readonly HeaderReading[];
  /** All that it says of units, for a header that is no name that we know. */
  units: Units;
  /** What it has in brackets that is no unit that we know. */
  remark?: string;
}

export const LONGEST_HEADER = 120;
const BRACKETS = /[([【]([^()[\]【】]*)[)\]】]/g;
/** Between words, before a sign, and between the characters of a script that has no spaces. */
const BREAKS =
  /(?<=[\s_,*.:-])(?=\S)|(?<=\S)(?=[%€£₩'’/])|(?<=.)(?=[\p{sc=Han}\p{sc=Hangul}\p{sc=Thai}])|(?<=[%€£₩$])|(?<=[a-z])(?=[A-Z][A-Za-z]{2})/gu;
const parsed = new Map<string, ParsedHeader>();

/** Drops case, spacing and punctuation, so that "Free-Float*" is `free_float`. */
export function foldHeader(header: string): string {
  return header
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function tidyHeader(cell: string): string {
  return cell.trim().replace(/\s+/g, " ");
}

export function parseHeader(header: string): ParsedHeader {
  if (header.length > LONGEST_HEADER) return { readings: [], units: scaleWithin(header.slice(0, 1000)) };
  if (parsed.size > 20_000) parsed.clear();
  const known = parsed.get(header) ?? parse(header.normalize("NFKC").trim());
  parsed.set(header, known);
  return known;
}

function parse(header: string): ParsedHeader {
  let bracketed: Units = {};
  let remark: string | undefined;
  const name = header
    .replace(/(?<=\p{L}) as (?:on|of|at) [\w ,./-]*\d{4}/iu, "")
    .replace(BRACKETS, (whole, inside: string) => {
      const units = unitsOf(inside);
      if (units) bracketed = together(bracketed, units);
      else remark ??= inside;
      return units ? " " : whole;
    })
    .trim();
  const marked = { ...bracketed, ...(/%(?! of)/i.test(name) && { percent: true }) };
  const readings: HeaderReading[] = [
    // Folding would lose a sign without a trace.
    ...(/\p{Sc}/u.test(header) ? [] : [{ key: foldHeader(header), units: { percent: marked.percent } }]),
    ...(/[€£₩]/.test(name) ? [] : [{ key: foldHeader(name), units: marked }]),
  ];
  const breaks = [...name.matchAll(BREAKS)].map(({ index }) => index);
  let most = marked;
  for (const at of breaks.toReversed()) {
    const [key, tail] = [foldHeader(name.slice(0, at)), name.slice(at)];
    // Neither "Top 100" nor "Class B" ends in a unit, and nor does a longer number.
    const units = /^(10{0,2}|B)$/.test(tail) || /\d[,.']$/.test(name.slice(0, at)) ? null : unitsOf(tail);
    if (!units || !key) continue;
    most = together(
      marked,
      /\bper[\s_]$/i.test(name.slice(0, at)) && units.scale ? { per: units.scale } : units,
    );
    readings.push({ key, units: most });
  }
  for (const at of breaks) {
    const units = /^[A-Za-z]\W?$/.test(name.slice(0, at)) ? null : unitsOf(name.slice(0, at));
    if (units && (units.scale || units.currency || units.percent))
      readings.push({ key: foldHeader(name.slice(at)), units: together(marked, units) });
  }
  const inRemark = (remark?.split(/[,;]\s*(?!\d)/) ?? [])
    .flatMap((piece) => unitsOf(piece) ?? [])
    .find(rescales);
  return { readings, units: rescales(most) ? most : { ...most, ...(inRemark ?? scaleWithin(name)) }, remark };
}
