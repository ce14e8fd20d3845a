import { z } from "zod";
import { isError, type Problem } from "../../intake/problem";
import { readTable, type Table } from "../../intake/read-table";
import type { RowOf, TableKind } from "../../intake/table-kinds";
import { counted } from "../../wording/format";
import { uploadedFile } from "../fields";
import { Refusal } from "../refusal";

/** A form with one file. `dates` says whether the day or the month comes first, if the file does not show it. */
export const OneFile = z.object({
  dates: z.enum(["dmy", "mdy"]).optional(),
  files: z.object({ file: uploadedFile }, "Choose a file."),
});

/** All of a file's rows, or a refusal that lists its errors. */
export function readWhole<Kind extends TableKind>(
  kind: Kind,
  { dates, files: { file } }: z.output<typeof OneFile>,
): Table<RowOf[Kind]> {
  const { table, problems } = readTable(kind, file, { answers: dates && { dates } });
  refuseErrors(problems);
  return table;
}

export function refuseErrors(problems: readonly Problem[]): void {
  const errors = problems.filter(isError);
  if (errors.length === 0) return;
  const message = `The file has ${counted(errors.length, "problem")}. Nothing was imported.`;
  throw new Refusal("invalid", message, errors);
}
