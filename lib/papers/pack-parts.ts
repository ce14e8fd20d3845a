import type { Block, Cell, Table } from "./pdf/paper";
import { grouped } from "../wording/format";
import { STATUS_LABELS, STATUS_TONES, type Status } from "../queries/revision/status";

export function statusCell(status: Status): Cell {
  return { text: STATUS_LABELS[status], tone: status === "stays" ? "ink" : STATUS_TONES[status] };
}

/** Columns are titles with relative widths. A title that starts with `#` is over figures. */
export function table(columns: Record<string, number>, rows: Cell[][]): Table {
  return {
    kind: "table",
    columns: Object.entries(columns).map(([title, width]) => ({
      title: title.replace("#", ""),
      width,
      numeric: title.startsWith("#"),
    })),
    rows,
  };
}

/** A table of labels and their values, with no header. */
export function facts(rows: [label: string, value: string | null | undefined][]): Table {
  return {
    kind: "table",
    columns: [1, 4].map((width) => ({ title: "", width })),
    rows: rows.flatMap(([label, value]) => (value ? [[{ text: label, tone: "muted" as const }, value]] : [])),
  };
}

/** Says what a list that was cut short leaves out, and where that is. */
export function leftOut(total: number, shown: number, which: string, where: string): Block[] {
  if (total <= shown) return [];
  const text = `These are the ${shown} ${which} of ${grouped(total)}. The other ${grouped(total - shown)} are ${where}.`;
  return [{ kind: "note", text }];
}

/** Nothing, not even the heading, if there are no rows. */
export function headed(heading: string, listed: Table, ...after: Block[]): Block[] {
  return listed.rows.length === 0 ? [] : [{ kind: "heading", text: heading }, listed, ...after];
}
