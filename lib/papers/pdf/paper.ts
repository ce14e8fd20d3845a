export type Tone = "ink" | "muted" | "neutral" | "accent" | "good" | "bad" | "caution";

export type Cell = string | { text: string; tone: Tone };

export interface Table {
  kind: "table";
  /** Widths are relative. A table whose columns have no titles has no header. */
  columns: { title: string; width: number; numeric?: boolean }[];
  rows: Cell[][];
}

/** Each row prints its figure and its outcome in words, so the chart is its own table. */
export interface Bars {
  kind: "bars";
  rows: {
    label: string;
    bars: { value: number; tone: Tone }[];
    figure: string;
    note: Cell;
    /** Labels a dashed line across the chart, above this row. */
    divider?: string;
  }[];
  /** Upright dashed lines, in rising order. */
  limits?: { value: number; label: string }[];
  /** Where the axis ends. Longer bars are broken off, so that the short ones can be read. */
  reach?: number;
  legend?: { label: string; tone: Tone }[];
}

export type Marker = "up" | "down" | "dot" | "square";

/** Cumulative market cap, as a fraction, against rank. */
export interface Curve {
  kind: "curve";
  line: { rank: number; position: number }[];
  zones: { label: string; enter: number; stay: number }[];
  series: { label: string; tone: Tone; marker: Marker; points: { rank: number; position: number }[] }[];
}

/** A level through time, with its points evenly spaced. */
export interface Trend {
  kind: "trend";
  points: { label: string; value: number }[];
}

export interface Stats {
  kind: "stats";
  stats: { label: string; value: string; note: string }[];
}

export interface Words {
  /** A section is numbered and bookmarked. A `lead` stays on the page of what it introduces. */
  kind: "kicker" | "title" | "section" | "heading" | "lead" | "text" | "note";
  text: string;
}

export type Block = Words | Stats | Table | Bars | Curve | Trend;

/** A document as plain data, so that what it says is settled apart from how it is drawn. */
export interface Paper {
  title: string;
  /** At the head of every page. */
  marks: string[];
  /** At the foot of every page. */
  reference: string;
  /** ISO 8601. The clock is never read, so the same paper always gives the same bytes. */
  dated: string;
  blocks: Block[];
}
