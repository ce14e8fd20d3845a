import type { Task } from "../../compute/task";
import type { SourceFile } from "../../intake/mapping";
import type { Understood } from "../../intake/part";
import type { Problem } from "../../intake/problem";
import { dateOfDay, type CalendarDate } from "../../market/calendar-date";
import { columnName } from "../../market/column-name";
import type { Line } from "../../market/line";
import type { Price } from "../../market/quote";
import { SUSPENDED } from "../../market/volume-history";
import type { InputName } from "../../snapshot/inputs";
import { areLarge } from "./given-files";
import { readOnce } from "./read-once";

export interface Sampled {
  sample: { columns: string[]; rows: string[][] };
  rows: number;
  problems: Problem[];
  understood: (Understood | null)[];
  /** The rows of the lines that were asked about. */
  wanted?: (Line | Price)[];
}

const SAMPLE_ROWS = 6;

/** Reads one input's files whole, and gives their first rows. */
export const sampleInput: Task<
  { input: InputName; files: SourceFile[]; on?: CalendarDate; lines?: string[] },
  Sampled
> = {
  name: "sample-input",
  lane: "files",
  isLong: ({ files }) => areLarge(files),
  run({ input, files, on, lines }) {
    const { table, drafts = [], problems, understood } = readOnce(input, files, on);
    if (!("rows" in table)) {
      const { ids, starts, days, volumes } = table;
      const rows = ids.slice(0, SAMPLE_ROWS).map((id, position) => {
        const row = starts[position] ?? 0;
        return [
          id,
          dateOfDay(days[row] ?? 0),
          volumes[row] === SUSPENDED ? "suspended" : String(volumes[row]),
        ];
      });
      return { understood, problems, rows: days.length, sample: { columns: ["id", "date", "volume"], rows } };
    }
    const { columns } = table;
    const rows = drafts.slice(0, SAMPLE_ROWS).map((draft) => {
      const values = new Map([
        ...Object.entries(draft).map(([field, value]) => [columnName(field), String(value)] as const),
        ...Object.entries((draft as Partial<Line>).own ?? {}),
      ]);
      return columns.map((column) => values.get(column) ?? "");
    });
    const wanted = lines && (table.rows as (Line | Price)[]).filter(({ id }) => lines.includes(id));
    return { understood, problems, wanted, rows: drafts.length, sample: { columns, rows } };
  },
};
