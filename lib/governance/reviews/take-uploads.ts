import { isError } from "../../intake/problem";
import type { SourceFile } from "../../intake/read-table";
import type { LogEvent } from "../../ledger/append";
import { packBytes, packJson, type PackedBlob } from "../../ledger/blobs";
import { INPUT_NAMES, readInputs, type InputName, type Tables } from "../../snapshot/snapshot";
import { counted } from "../../wording/format";
import { INPUT_TITLES } from "../../wording/input-names";
import { Refusal } from "../refusal";
import type { InputRef, Inputs, Signature } from "./manifest";

/** Inputs that are read and checked, but not stored until their revision is. */
export interface Uploads {
  inputs: Inputs;
  tables: Tables;
  blobs: PackedBlob[];
}

/** Reads files as one batch: an error in any of them keeps all of them out. */
export function takeUploads(files: Partial<Record<InputName, SourceFile>>, signature: Signature): Uploads {
  const { tables, problems } = readInputs(files);
  const errors = problems.filter(isError);
  if (errors.length > 0) {
    throw new Refusal(
      "invalid",
      `The files have ${counted(errors.length, "problem")}. Nothing was imported.`,
      errors,
    );
  }
  const uploads: Uploads = { inputs: {}, tables, blobs: [] };
  for (const name of INPUT_NAMES) {
    const [source, table] = [files[name], tables[name]];
    if (!source || !table) continue;
    const [file, rows] = [packBytes(source.bytes), packJson(table)];
    uploads.blobs.push(file, rows);
    uploads.inputs[name] = {
      name: source.name,
      rows: table.rows.length,
      table: rows.hash,
      file: file.hash,
      fromReview: null,
      ...signature,
    };
  }
  return uploads;
}

export function uploadEvents(loaded: Inputs, replaced: Inputs = {}): LogEvent[] {
  const describe = (input?: InputRef): string | null =>
    input ? `${input.name}, ${counted(input.rows, "row")}` : null;
  return INPUT_NAMES.flatMap((name) => {
    const input = loaded[name];
    if (!input) return [];
    return {
      action: "load-data",
      summary: `Loaded the ${INPUT_TITLES[name].toLowerCase()}`,
      before: describe(replaced[name]),
      after: describe(input),
      details: { input: name, file: input.file, table: input.table },
    };
  });
}
