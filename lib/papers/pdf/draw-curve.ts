import { grouped, percent } from "../../wording/format";
import type { Curve, Marker, Tone } from "./paper";
import { FILLS, INKS, PAGE, RULE, type Pen, type Strip } from "./pen";

const SMALL = { size: 7.5, tone: "muted" } as const;
const [LEFT, RIGHT, HEIGHT] = [PAGE.left + 28, PAGE.right - 96, 150];
const RANKS = [1, 3, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000];

/** Rank is on a log scale, as on the screen: a few large companies make most of the curve. */
export function drawCurve(pen: Pen, { line, zones, series }: Curve): Strip[] {
  const { doc } = pen;
  const lastRank = Math.max(2, line.at(-1)?.rank ?? 0);
  const highest = Math.max(1, ...line.map(({ position }) => position), ...zones.map(({ stay }) => stay));
  const x = (rank: number): number => LEFT + (Math.log(rank) / Math.log(lastRank)) * (RIGHT - LEFT);

  const draw = (top: number): void => {
    const base = top + 6 + HEIGHT;
    const y = (position: number): number => base - (position / highest) * HEIGHT;
    for (const { label, enter, stay } of zones) {
      doc.rect(LEFT, y(stay), RIGHT - LEFT, y(enter) - y(stay)).fill("#dfe3fa");
      pen.write(label, RIGHT + 6, y((enter + stay) / 2) + 2.5, SMALL);
    }
    for (const tick of [0, 0.25, 0.5, 0.75, 1]) {
      doc.moveTo(LEFT, y(tick)).lineTo(RIGHT, y(tick)).lineWidth(0.4).stroke(RULE);
      pen.write(percent(tick, 0), LEFT - 5, y(tick) + 2.5, { ...SMALL, align: "right" });
    }
    for (const rank of RANKS.filter((tick) => tick <= lastRank)) {
      doc
        .moveTo(x(rank), base)
        .lineTo(x(rank), base + 3)
        .stroke(INKS.muted);
      pen.write(grouped(rank), x(rank), base + 11, { ...SMALL, align: "center" });
    }
    line.forEach(({ rank, position }, step) => doc[step === 0 ? "moveTo" : "lineTo"](x(rank), y(position)));
    doc.lineWidth(1).stroke(INKS.muted);

    let left: number = LEFT;
    for (const { label, tone, marker, points } of series) {
      for (const { rank, position } of points) mark(doc, marker, tone, x(rank), y(position));
      mark(doc, marker, tone, left + 3, base + 21.5);
      pen.write(label, left + 9, base + 24, SMALL);
      left += pen.width(label, SMALL) + 20;
    }
    pen.write("Rank by full market cap, log scale", RIGHT, base + 24, { ...SMALL, align: "right" });
  };
  return [{ height: HEIGHT + 40, draw }];
}

/** Shapes differ as well as colours, for a printer that has none. */
function mark(doc: PDFKit.PDFDocument, marker: Marker, tone: Tone, x: number, y: number): void {
  const tip = marker === "up" ? -3 : 3;
  if (marker === "dot") doc.circle(x, y, 2.4);
  else if (marker === "square") doc.rect(x - 2.2, y - 2.2, 4.4, 4.4);
  else doc.polygon([x, y + tip], [x - 3, y - tip * 0.7], [x + 3, y - tip * 0.7]);
  doc.fill(FILLS[tone]);
}
