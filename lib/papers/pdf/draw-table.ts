import type { Cell, Table } from "./paper";
import { gap, INKS, MEASURE, PAGE, toned, type Pen, type Strip, type Style } from "./pen";

const LEADING = 10.5;
const PADDING = 2.5;
const GUTTER = 11;

/** A row is a strip for each of its lines, so that one too long for a page runs on to the next. */
export function drawTable(pen: Pen, { columns, rows }: Table): Strip[] {
  const unit = (MEASURE + GUTTER) / columns.reduce((total, { width }) => total + width, 0);
  let edge: number = PAGE.left;
  const placed = columns.map(({ width, numeric }) => {
    const [left, room] = [edge, width * unit - GUTTER];
    edge += width * unit;
    return { x: numeric ? left + room : left, room, numeric };
  });

  function row(cells: readonly Cell[], heading: boolean): Strip[] {
    const set = placed.map(({ x, room, numeric }, position) => {
      const { text, tone } = toned(cells[position] ?? "");
      const style: Style = {
        ...(heading ? { size: 7.5, bold: true, tone: "muted" } : { size: 8, tone }),
        align: numeric ? "right" : undefined,
      };
      // A figure is never broken over two lines.
      return { x, style, lines: numeric && !heading ? [text] : pen.wrap(text, room, style) };
    });
    const length = Math.max(...set.map(({ lines }) => lines.length));
    const lines = Array.from({ length }, (_, line) => ({
      height: LEADING,
      sticks: true,
      draw: (top: number) =>
        set.forEach(({ x, style, lines: texts }) => pen.write(texts[line] ?? "", x, top + 8, style)),
    }));
    return [
      { ...gap(PADDING), sticks: true },
      ...lines,
      {
        height: PADDING,
        sticks: heading,
        draw: (top) => pen.rule(top + PADDING, heading ? INKS.muted : undefined),
      },
    ];
  }

  const titles = columns.map(({ title }) => title);
  const header = titles.some(Boolean) ? row(titles, true) : [];
  return [
    ...header,
    ...rows.flatMap((cells) => row(cells, false).map((strip) => ({ ...strip, header }))),
    gap(8),
  ];
}
