import { z } from "zod";
import type { Context } from "../governance/command";
import { calendarDate } from "../governance/fields";
import { filesByInput, GivenFiles } from "../governance/imports/given-files";
import { savedMapping } from "../governance/imports/saved-mappings";
import { Refusal } from "../governance/refusal";
import type { Mapping, SourceFile } from "../intake/mapping";
import type { Understood } from "../intake/part";
import type { Problem } from "../intake/problem";
import { readTable } from "../intake/read-table";
import { columnName, readableColumns } from "../intake/table-kinds";
import { readVolumes } from "../intake/volumes/read-volumes";
import { dateOfDay } from "../market/calendar-date";
import { SUSPENDED } from "../market/volume-history";
import { INPUT_NAMES, kindOf, type InputName } from "../snapshot/inputs";

export const ImportRequest = GivenFiles.extend({ on: calendarDate.optional() });

export interface ImportPreview {
  /** `remembered` is how a file with the same headers was read last time, if the request did not say. */
  files: { understood: Understood | null; remembered?: Mapping }[];
  /** Every column that this kind of file can have. */
  columns: { name: string; required: boolean }[];
  sample: { columns: string[]; rows: string[][] };
  rows: number;
  problems: Problem[];
}

const SAMPLE_ROWS = 6;

/** What would be understood of one input's files. It stores nothing. */
export async function previewImport(
  { workspace }: Context,
  request: z.output<typeof ImportRequest>,
): Promise<ImportPreview> {
  const given = filesByInput(request);
  const [input, other] = INPUT_NAMES.filter((name) => given[name]);
  if (!input || other) throw new Refusal("invalid", "Send the files of one input.");
  const files = given[input] ?? [];
  const first = read(input, files, request.on);
  const remembered = await Promise.all(
    first.understood.map(async (understood, position) =>
      understood && !files[position]?.mapping ? savedMapping(workspace.db, input, understood) : undefined,
    ),
  );
  const { understood, ...reading } = remembered.some(Boolean)
    ? read(
        input,
        files.map((file, position) => ({ ...file, mapping: file.mapping ?? remembered[position] })),
        request.on,
      )
    : first;
  return {
    ...reading,
    files: understood.map((found, position) => ({ understood: found, remembered: remembered[position] })),
    columns: Object.entries(readableColumns(kindOf(input))).map(([field, { required }]) => ({
      name: columnName(field),
      required: required !== undefined,
    })),
  };
}

function read(
  input: InputName,
  files: readonly SourceFile[],
  on: string | undefined,
): Pick<ImportPreview, "sample" | "rows" | "problems"> & { understood: (Understood | null)[] } {
  if (input === "volumes") {
    const {
      history: { ids, starts, days, volumes },
      ...reading
    } = readVolumes(files);
    const rows = ids.slice(0, SAMPLE_ROWS).map((id, position) => {
      const row = starts[position] ?? 0;
      return [id, dateOfDay(days[row] ?? 0), volumes[row] === SUSPENDED ? "suspended" : String(volumes[row])];
    });
    return { ...reading, rows: days.length, sample: { columns: ["id", "date", "volume"], rows } };
  }
  const {
    table: { columns },
    drafts,
    problems,
    understood,
  } = readTable(kindOf(input), files, {}, on);
  const rows = drafts.slice(0, SAMPLE_ROWS).map((draft) => {
    const values = new Map(Object.entries(draft).map(([field, value]) => [columnName(field), String(value)]));
    return columns.map((column) => values.get(column) ?? "");
  });
  return { understood, problems, rows: drafts.length, sample: { columns, rows } };
}
