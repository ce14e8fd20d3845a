import { z } from "zod";
import type { Task } from "../../compute/task";
import { isError, type Problem } from "../../intake/problem";
import { readTable, type Table } from "../../intake/read-table";
import type { RowOf, TableKind } from "../../intake/table-kinds";
import { counted } from "../../wording/format";
import type { Context } from "../command";
import { uploadedFile } from "../fields";
import { perform } from "../perform";
import { Refusal } from "../refusal";
import { areLarge } from "./given-files";

/** A form with one file. `dates` says whether the day or the month comes first, if the file does not show it. */
export const OneFile = z.object({
  dates: z.enum(["dmy", "mdy"]).optional(),
  files: z.object({ file: uploadedFile }, "Choose a file."),
});

type Given = z.output<typeof OneFile>;

export const readOneFile: Task<
  { kind: TableKind; file: Given["files"]["file"]; dates?: string },
  Table<object>
> = {
  name: "read-one-file",
  lane: "files",
  isLong: ({ file }) => areLarge([file]),
  run({ kind, file, dates }) {
    const { table, problems } = readTable(kind, file, { answers: dates === undefined ? {} : { dates } });
    refuseErrors(problems);
    return table;
  },
};

/** All of a file's rows, or a refusal that lists its errors. */
export async function readWhole<Kind extends TableKind>(
  context: Context,
  kind: Kind,
  { dates, files: { file } }: Given,
): Promise<Table<RowOf[Kind]>> {
  return (await perform(context, readOneFile, { kind, file, dates })) as Table<RowOf[Kind]>;
}

export function refuseErrors(problems: readonly Problem[]): void {
  const errors = problems.filter(isError);
  if (errors.length === 0) return;
  const message = `The file has ${counted(errors.length, "problem")}. Nothing was imported.`;
  throw new Refusal("invalid", message, errors);
}
