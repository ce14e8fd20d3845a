import type { Bars } from "./paper";
import { FILLS, gap, INKS, PAGE, shortened, toned, type Pen, type Strip } from "./pen";

const SMALL = { size: 7.5, tone: "muted" } as const;
const START = PAGE.left + 160;
const LENGTH = 185;
const FIGURE = PAGE.right - 74;
const ROW = 12.2;

export function drawBars(pen: Pen, { rows, limits = [], legend = [], reach }: Bars): Strip[] {
  const { doc } = pen;
  const values = [...rows.flatMap(({ bars }) => bars), ...limits].map(({ value }) => value);
  const scale = LENGTH / (reach ?? (Math.max(...values) || 1));
  const dashed = (from: [number, number], to: [number, number]): void => {
    doc.moveTo(...from).lineTo(...to);
    doc.lineWidth(0.6).dash(2, { space: 1.25 }).stroke(INKS.ink).undash();
  };

  const drawKey = (top: number): void => {
    let left: number = PAGE.left;
    for (const { label, tone } of legend) {
      doc.rect(left, top + 3, 6, 6).fill(FILLS[tone]);
      pen.write(label, left + 9, top + 8.5, SMALL);
      left += pen.width(label, SMALL) + 18;
    }
    // The lower of two limits is labelled on its left, so that the labels never meet.
    limits.forEach(({ value, label }, position) => {
      const lower = position < limits.length - 1;
      const x = START + value * scale;
      dashed([x, top], [x, top + ROW]);
      pen.write(label, x + (lower ? -3 : 3), top + 8.5, { size: 7.5, align: lower ? "right" : undefined });
    });
  };

  const strips = rows.flatMap(({ label, bars, figure, note, divider }): Strip[] => {
    const draw = (top: number): void => {
      const thickness = 9 / bars.length;
      bars.forEach(({ value, tone }, position) => {
        const length = Math.min(value * scale, LENGTH);
        doc.rect(START, top + 2 + position * thickness, length, thickness - 0.5).fill(FILLS[tone]);
        const cut = START + LENGTH - 10;
        if (value > (reach ?? Infinity))
          doc
            .moveTo(cut, top + 11.5)
            .lineTo(cut + 4, top + 1)
            .lineWidth(2)
            .stroke("white");
      });
      for (const { value } of limits)
        dashed([START + value * scale, top], [START + value * scale, top + ROW]);
      const { text, tone } = toned(note);
      pen.write(shortened(pen, label, START - PAGE.left - 6, { size: 8 }), PAGE.left, top + 9, { size: 8 });
      pen.write(figure, FIGURE, top + 9, { size: 8, align: "right" });
      pen.write(text, FIGURE + 10, top + 9, { size: 8, tone });
    };
    const divide = (top: number): void => {
      const style = { size: 7.5, bold: true };
      pen.write(divider ?? "", PAGE.left, top + 9, style);
      dashed([PAGE.left + pen.width(divider ?? "", style) + 5, top + 6.5], [PAGE.right, top + 6.5]);
    };
    return [...(divider ? [divide] : []), draw].map((part) => ({ height: ROW, sticks: true, draw: part }));
  });

  const key = legend.length + limits.length > 0 ? [{ height: ROW, sticks: true, draw: drawKey }] : [];
  return [...key, ...strips, gap(8)];
}
