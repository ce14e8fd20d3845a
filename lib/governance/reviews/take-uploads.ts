import { isError } from "../../intake/problem";
import type { SourceFile } from "../../intake/read-table";
import type { LogEvent } from "../../ledger/append";
import { packBytes, packJson, type PackedBlob } from "../../ledger/blobs";
import { encodeVolumes } from "../../market/volume-history";
import { CARRIED_NAMES, INPUT_NAMES, type InputName } from "../../snapshot/inputs";
import { readInputs, type Tables } from "../../snapshot/snapshot";
import { counted } from "../../wording/format";
import { INPUT_TITLES } from "../../wording/input-names";
import { Refusal } from "../refusal";
import type { InputRef, Inputs, Signature } from "./manifest";

/** Inputs that are read and checked, but not stored until their revision is. One that is `undefined` is dropped. */
export interface Uploads {
  inputs: Inputs;
  tables: Tables;
  blobs: PackedBlob[];
}

export const NO_UPLOADS: Uploads = { inputs: {}, tables: {}, blobs: [] };

/** Later ones replace earlier. */
export function joinUploads(...parts: Uploads[]): Uploads {
  return parts.reduce((joined, { inputs, tables, blobs }) => ({
    inputs: { ...joined.inputs, ...inputs },
    tables: { ...joined.tables, ...tables },
    blobs: [...joined.blobs, ...blobs],
  }));
}

/** Reads files as one batch: an error in any of them keeps all of them out. */
export function takeUploads(files: Partial<Record<InputName, SourceFile>>, signature: Signature): Uploads {
  const { tables, problems } = readInputs(files);
  const errors = problems.filter(isError);
  if (errors.length > 0)
    throw new Refusal(
      "invalid",
      `The files have ${counted(errors.length, "problem")}. Nothing was imported.`,
      errors,
    );

  const uploads: Uploads = { inputs: {}, tables, blobs: [] };
  for (const name of INPUT_NAMES) {
    const [source, table] = [files[name], tables[name]];
    if (!source || !table) continue;
    const file = packBytes(source.bytes);
    const [stored, rows] =
      "rows" in table
        ? [packJson(table), table.rows.length]
        : [packBytes(encodeVolumes(table)), table.days.length];
    uploads.blobs.push(file, stored);
    uploads.inputs[name] = {
      name: source.name,
      rows,
      table: stored.hash,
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
  return [...INPUT_NAMES, ...CARRIED_NAMES].flatMap((name) => {
    const [input, earlier] = [loaded[name], replaced[name]];
    if (
      !(name in loaded) ||
      (!input && !earlier) ||
      (name === "source" && input?.fromRevision === earlier?.fromRevision)
    )
      return [];
    const title =
      name === "handover" ? "bars and levels of the last review" : INPUT_TITLES[name].toLowerCase();
    return {
      action: "load-data",
      summary: input ? `Loaded the ${title}` : `Took the ${title} from the securities file instead`,
      before: describe(earlier),
      after: describe(input),
      details: { input: name, file: input?.file ?? null, table: input?.table ?? null },
    };
  });
}
