import type { BuiltFile } from "../../exports/review-files";
import { Refusal } from "../../governance/refusal";
import { TABLE_KINDS, TABLE_SPECS } from "../../intake/table-kinds";
import { columnName } from "../../market/column-name";
import { COLUMN_NAME } from "../../market/own-columns";
import { INPUT_NAMES, kindOf } from "../../snapshot/inputs";

/** An input's header row, with the required columns first. An empty column is not the same as an absent one, so only those that were asked for follow. */
export function template(name: string, optional: string | undefined): BuiltFile {
  const input = INPUT_NAMES.find((known) => known === name);
  const kind = input ? kindOf(input) : TABLE_KINDS.find((known) => known === name);
  if (!kind) throw new Refusal("not-found", "There is no such template.");
  const columns = Object.entries<{ required?: string }>(TABLE_SPECS[kind].columns).map(
    ([field, { required }]) => ({ name: columnName(field), required }),
  );
  const wanted = optional?.split(/,\s*/);
  const header = [
    ...columns.filter(({ required }) => required),
    ...columns.filter((column) => !column.required && (wanted?.includes(column.name) ?? true)),
    // The others that are asked for are an index's own.
    ...(kind === "securities" ? (wanted ?? []) : [])
      .filter((own) => COLUMN_NAME.test(own) && !columns.some((column) => column.name === own))
      .map((own) => ({ name: own })),
  ];
  return {
    name: `${columnName(name).replace("_", "-")}-template.csv`,
    bytes: Buffer.from(`${header.map((column) => column.name).join(",")}\r\n`),
  };
}
