import type { Stats, Words } from "./paper";
import { gap, INKS, MEASURE, PAGE, SHADE, type Pen, type Strip, type Style } from "./pen";

const STYLES: Readonly<Record<Words["kind"], Style & { before: number; after: number; sticks?: true }>> = {
  kicker: { size: 10, bold: true, tone: "accent", before: 6, after: 2, sticks: true },
  title: { size: 20, bold: true, before: 0, after: 6, sticks: true },
  section: { size: 13, bold: true, before: 16, after: 9, sticks: true },
  heading: { size: 9.5, bold: true, before: 7, after: 2, sticks: true },
  lead: { size: 8.5, tone: "muted", before: 0, after: 4, sticks: true },
  text: { size: 9.5, before: 0, after: 6 },
  note: { size: 8.5, tone: "muted", before: 0, after: 5 },
};

export function drawWords(pen: Pen, { kind, text }: Words): Strip[] {
  const { before, after, sticks, ...style } = STYLES[kind];
  const lines = pen.wrap(text, MEASURE, style).map((line, position, { length }): Strip => ({
    height: style.size * 1.4,
    // No paragraph leaves one line by itself on a page.
    sticks: sticks ?? (length > 1 && (position === 0 || position === length - 2)),
    draw: (top) => pen.write(line, PAGE.left, top + style.size, style),
  }));
  const underline = (top: number): void => {
    pen.rule(top + 1, INKS.ink);
    pen.doc.outline.addItem(text);
  };
  return [
    { ...gap(before), sticks: true },
    ...lines,
    { ...gap(after), sticks, ...(kind === "section" && { draw: underline }) },
  ];
}

export function drawStats(pen: Pen, { stats }: Stats): Strip[] {
  const between = 6;
  const width = (MEASURE + between) / stats.length - between;
  const draw = (top: number): void =>
    stats.forEach(({ label, value, note }, position) => {
      const left = PAGE.left + position * (width + between);
      pen.doc.roundedRect(left, top, width, 56, 4).fill(SHADE);
      pen.write(label, left + 8, top + 14, { size: 8, tone: "muted" });
      pen.write(value, left + 8, top + 34, { size: 17, bold: true });
      pen.write(note, left + 8, top + 48, { size: 7.5, tone: "muted" });
    });
  return [{ height: 66, draw }];
}
