import { tidy, type Fonts, type Run } from "./fonts";
import type { Cell, Tone } from "./paper";

/** A4, in points. */
export const PAGE = { width: 595.28, height: 841.89, left: 48, right: 547, top: 72, bottom: 786 } as const;
export const MEASURE = PAGE.right - PAGE.left;

export const RULE = "#d5d9e0";
export const SHADE = "#f1f3f6";
export const INKS: Readonly<Record<Tone, string>> = {
  ink: "#171a21",
  muted: "#596170",
  neutral: "#596170",
  accent: "#3f51d4",
  good: "#0b6e46",
  bad: "#b42323",
  caution: "#825200",
};
export const FILLS: Readonly<Record<Tone, string>> = {
  ...INKS,
  neutral: "#b9c0cc",
  accent: "#5b6be0",
  good: "#1f9d6b",
  bad: "#dc5550",
  caution: "#d9962b",
};

export interface Style {
  size: number;
  bold?: boolean;
  tone?: Tone;
  /** Which end of the text is at `x`. */
  align?: "right" | "center";
}

export interface Pen {
  doc: PDFKit.PDFDocument;
  width: (text: string, style: Style) => number;
  /** One line, on the baseline `y`. */
  write: (text: string, x: number, y: number, style: Style) => void;
  wrap: (text: string, width: number, style: Style) => string[];
  /** Across the page. */
  rule: (y: number, colour?: string) => void;
}

/** A strip across the page, which is never split. */
export interface Strip {
  height: number;
  draw: (top: number) => void;
  /** Stays on the page of the next strip, if they can fit on one. */
  sticks?: boolean;
  /** Drawn again first if this strip starts a page. */
  header?: Strip[];
  /** Never worth a new page. */
  blank?: boolean;
}

export function gap(height: number): Strip {
  return { height, draw: () => undefined, blank: true };
}

export function toned(cell: Cell): { text: string; tone: Tone } {
  return typeof cell === "string" ? { text: cell, tone: "ink" } : cell;
}

/** Chinese and Japanese have no spaces, and may break after any character. */
const WORD = /[^ \p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+ *|.[、。，）]? */gu;
const LETTER = /\P{M}\p{M}*|\p{M}+/gu;

export function penFor(doc: PDFKit.PDFDocument, fonts: Fonts): Pen {
  // pdfkit takes an opened font, though its types do not say so.
  const using = ({ font }: Run, { size }: Style): PDFKit.PDFDocument =>
    doc.font(font as unknown as Buffer).fontSize(size);
  const runsOf = (text: string, style: Style): Run[] =>
    fonts.runs(tidy(text).replaceAll("\n", " "), style.bold ?? false);
  const runWidth = (run: Run, style: Style): number => using(run, style).widthOfString(run.text);
  const width: Pen["width"] = (text, style) =>
    runsOf(text, style).reduce((total, run) => total + runWidth(run, style), 0);

  const write: Pen["write"] = (text, x, y, style) => {
    if (text === "") return;
    let left = style.align ? x - width(text, style) / (style.align === "right" ? 1 : 2) : x;
    doc.fillColor(INKS[style.tone ?? "ink"]);
    for (const run of runsOf(text, style)) {
      using(run, style).text(run.text, left, y, {
        lineBreak: false,
        baseline: "alphabetic",
      });
      left += runWidth(run, style);
    }
  };

  const wrap: Pen["wrap"] = (text, room, style) =>
    tidy(text)
      .split("\n")
      .flatMap((paragraph) => {
        const parts = (paragraph.match(WORD) ?? []).flatMap((word) =>
          width(word.trimEnd(), style) > room ? (word.match(LETTER) ?? []) : word,
        );
        const lines: string[] = [];
        let [line, used] = ["", 0];
        for (const part of parts) {
          if (line !== "" && used + width(part.trimEnd(), style) > room) {
            lines.push(line.trimEnd());
            [line, used] = ["", 0];
          }
          line += part;
          used += width(part, style);
        }
        return [...lines, line.trimEnd()];
      });

  const rule: Pen["rule"] = (y, colour = RULE) =>
    void doc.moveTo(PAGE.left, y).lineTo(PAGE.right, y).lineWidth(0.5).stroke(colour);

  return { doc, width, write, wrap, rule };
}

/** For a label with room for one line. */
export function shortened(pen: Pen, text: string, room: number, style: Style): string {
  if (pen.width(text, style) <= room) return text;
  const letters = tidy(text).match(LETTER)?.slice(0, 200) ?? [];
  while (letters.length > 0 && pen.width(`${letters.join("")}…`, style) > room) letters.pop();
  return `${letters.join("").trimEnd()}…`;
}
