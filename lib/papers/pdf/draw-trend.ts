import { grouped } from "../../wording/format";
import type { Trend } from "./paper";
import { FILLS, PAGE, RULE, type Pen, type Strip } from "./pen";

const SMALL = { size: 7.5, tone: "muted" } as const;
const [LEFT, HEIGHT] = [PAGE.left + 36, 104];

export function drawTrend(pen: Pen, { points }: Trend): Strip[] {
  const values = points.map(({ value }) => value);
  const ticks = roundTicks(Math.min(...values), Math.max(...values));
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const last = points.length - 1;
  const x = (place: number): number => LEFT + (place / Math.max(1, last)) * (PAGE.right - LEFT);

  const draw = (top: number): void => {
    const base = top + 6 + HEIGHT;
    const y = (value: number): number => base - ((value - low) / (high - low)) * HEIGHT;
    for (const tick of ticks) {
      pen.doc.moveTo(LEFT, y(tick)).lineTo(PAGE.right, y(tick)).lineWidth(0.4).stroke(RULE);
      pen.write(grouped(tick), LEFT - 5, y(tick) + 2.5, { ...SMALL, align: "right" });
    }
    for (const place of new Set([0, 1, 2, 3, 4].map((quarter) => Math.round((quarter * last) / 4)))) {
      const align = place === 0 ? undefined : place === last ? "right" : "center";
      pen.write(points[place]?.label ?? "", x(place), base + 11, { ...SMALL, align });
    }
    values.forEach((value, place) => pen.doc[place === 0 ? "moveTo" : "lineTo"](x(place), y(value)));
    pen.doc.lineWidth(1.2).lineJoin("round").stroke(FILLS.accent);
  };
  return [{ height: HEIGHT + 28, draw }];
}

/** Steps of 1, 2 or 5 times a power of ten, which enclose the range in about four. */
function roundTicks(least: number, most: number): number[] {
  const rough = (most - least || most / 50 || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const count = Math.max(1, Math.ceil(most / step) - first);
  return Array.from({ length: count + 1 }, (_, place) => (first + place) * step);
}
