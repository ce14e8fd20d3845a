import { z } from "zod";
import type { Context } from "../../governance/command";
import { calendarDate, identifier } from "../../governance/fields";
import { filesByInput, GivenFiles } from "../../governance/imports/given-files";
import { sampleInput, type Sampled } from "../../governance/imports/sample-input";
import { savedMapping } from "../../governance/imports/saved-mappings";
import { perform } from "../../governance/perform";
import { Refusal } from "../../governance/refusal";
import { SHAPE_QUESTION, WIDE_KINDS } from "../../intake/layout/wide-table";
import type { Mapping, SourceFile } from "../../intake/mapping";
import type { Understood } from "../../intake/part";
import type { Question } from "../../intake/problem";
import { declaring } from "../../intake/read-table";
import { readableColumns } from "../../intake/table-kinds";
import { columnName } from "../../market/column-name";
import { Columns } from "../../rulebook/condition-rules";
import { INPUT_NAMES, kindOf } from "../../snapshot/inputs";

export const ImportRequest = GivenFiles.extend({
  on: calendarDate.optional(),
  lines: z.array(identifier).optional(),
  /** What the index's rules add to a securities file. */
  declared: z
    .object({ columns: Columns.optional(), indices: z.array(identifier).max(100).optional() })
    .optional(),
});

export interface ImportPreview extends Omit<Sampled, "understood"> {
  /** `remembered` is how a file with the same headers was read last time, if the request did not say. */
  files: { understood: Understood | null; remembered?: Mapping }[];
  /** Every column that this kind of file can have. */
  columns: { name: string; required: boolean }[];
  /** The shapes that it can have, if more than one. */
  shapes: Question["choices"];
}

/** What would be understood of one input's files. It stores nothing. */
export async function previewImport(
  context: Context,
  request: z.output<typeof ImportRequest>,
): Promise<ImportPreview> {
  const given = filesByInput(request);
  const [input, other] = INPUT_NAMES.filter((name) => given[name]);
  if (!input || other) throw new Refusal("invalid", "Send the files of one input.");
  const files = given[input] ?? [];
  const read = (sources: SourceFile[]): Promise<Sampled> =>
    perform(context, sampleInput, {
      input,
      files: [...declaring(sources, input === "securities" ? request.declared : undefined)],
      on: request.on,
      lines: request.lines,
    });
  const first = await read(files);
  const remembered = await Promise.all(
    first.understood.map(async (understood, position) =>
      understood && !files[position]?.mapping
        ? savedMapping(context.workspace.db, input, understood)
        : undefined,
    ),
  );
  const { understood, ...reading } = remembered.some(Boolean)
    ? await read(files.map((file, position) => ({ ...file, mapping: file.mapping ?? remembered[position] })))
    : first;
  return {
    ...reading,
    files: understood.map((found, position) => ({ understood: found, remembered: remembered[position] })),
    shapes: kindOf(input) in WIDE_KINDS ? SHAPE_QUESTION.choices : [],
    columns: Object.entries(readableColumns(kindOf(input), request.declared)).map(
      ([field, { required }]) => ({
        name: columnName(field),
        required: required !== undefined,
      }),
    ),
  };
}
