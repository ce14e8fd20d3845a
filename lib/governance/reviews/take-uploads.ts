import { strToU8, zipSync } from "fflate";
import type { TaskTools, Task } from "../../compute/task";
import type { SourceFile } from "../../intake/mapping";
import { isError, isWorthRepeating } from "../../intake/problem";
import type { LogEvent } from "../../ledger/append";
import { packBytes, packJson, type PackedBlob } from "../../ledger/blobs";
import type { Declared } from "../../market/own-columns";
import { encodeVolumes } from "../../market/volume-history";
import type { ReviewDates } from "../../rulebook/review-calendar";
import { CARRIED_NAMES, INPUT_NAMES } from "../../snapshot/inputs";
import { readInputs } from "../../snapshot/snapshot";
import { counted } from "../../wording/format";
import { INPUT_TITLES } from "../../wording/input-names";
import { areLarge, type FilesByInput } from "../imports/given-files";
import { readOnce } from "../imports/read-once";
import { toSave, type SavedMapping } from "../imports/saved-mappings";
import { Refusal } from "../refusal";
import type { InputRef, Inputs, Signature } from "./manifest";

/** Inputs that are read and checked, but not stored until their revision is. One that is `undefined` is dropped. */
export interface Uploads {
  inputs: Inputs;
  blobs: PackedBlob[];
  mappings?: SavedMapping[];
}

export const NO_UPLOADS: Uploads = { inputs: {}, blobs: [] };

const WARNINGS_KEPT = 50;

/** Later ones replace earlier. */
export function joinUploads(...parts: Uploads[]): Uploads {
  return parts.reduce((joined, { inputs, blobs, mappings = [] }) => ({
    inputs: { ...joined.inputs, ...inputs },
    blobs: [...joined.blobs, ...blobs],
    mappings: [...(joined.mappings ?? []), ...mappings],
  }));
}

interface Batch {
  files: FilesByInput;
  signature: Signature;
  dates: ReviewDates;
  declared?: Declared;
}

/** Reads files as one batch: an error in any of them keeps all of them out. */
export const packUploads: Task<Batch, Uploads> = {
  name: "pack-uploads",
  lane: "files",
  isLong: ({ files }) => areLarge(Object.values(files).flat()),
  run: readBatch,
};

function readBatch({ files, signature, dates, declared }: Batch, { report }: TaskTools): Uploads {
  const { tables, problems, readings } = readInputs(files, dates, declared, (name, sources, on) => {
    report(`Reading the ${INPUT_TITLES[name].toLowerCase()}`);
    return readOnce(name, sources, on);
  });
  const errors = problems.filter(isError);
  if (errors.length > 0)
    throw new Refusal(
      "invalid",
      `The files have ${counted(errors.length, "problem")}. Nothing was imported.`,
      errors,
    );

  const uploads: Required<Uploads> = { inputs: {}, blobs: [], mappings: [] };
  for (const name of INPUT_NAMES) {
    const [sources, table, reading] = [files[name], tables[name], readings[name]];
    if (!sources || !table || !reading) continue;
    report(`Packing the ${INPUT_TITLES[name].toLowerCase()}`);
    const source = asOneFile(sources);
    const file = packBytes(source.bytes);
    const [stored, rows] =
      "rows" in table
        ? [packJson(table), table.rows.length]
        : [packBytes(encodeVolumes(table)), table.days.length];
    const warnings = reading.problems.filter(isWorthRepeating).slice(0, WARNINGS_KEPT);
    uploads.blobs.push(file, stored);
    uploads.inputs[name] = {
      name: source.name,
      rows,
      table: stored.hash,
      file: file.hash,
      fromReview: null,
      ...signature,
      ...(sources.some(({ mapping }) => mapping) && { readWith: sources.map(({ mapping = {} }) => mapping) }),
      ...(warnings.length > 0 && { warnings }),
    };
    sources.forEach(({ mapping }, position) => {
      const understood = reading.understood[position];
      if (mapping && understood) uploads.mappings.push(toSave(name, understood, mapping));
    });
  }
  return uploads;
}

/** Files that were joined are kept together in a zip, each exactly as it came and numbered in their order. */
function asOneFile(sources: readonly SourceFile[]): SourceFile {
  const [first = { name: "", bytes: strToU8("") }, ...others] = sources;
  if (others.length === 0) return first;
  const entries = sources.map(
    ({ name, bytes }, position) => [`${position + 1} ${name.replace(/[/\\]/g, "_")}`, bytes] as const,
  );
  return {
    name: `${first.name} and ${others.length} more.zip`,
    bytes: zipSync(Object.fromEntries(entries), { level: 0, mtime: "2000-01-01T12:00" }),
  };
}

export function uploadEvents(loaded: Inputs, replaced: Inputs = {}): LogEvent[] {
  const describe = (input?: InputRef): string | null =>
    input ? `${input.name}, ${counted(input.rows, "row")}` : null;
  return [...INPUT_NAMES, ...CARRIED_NAMES].flatMap((name) => {
    const [input, earlier] = [loaded[name], replaced[name]];
    if (
      !(name in loaded) ||
      (!input && !earlier) ||
      (name === "events" && !input) ||
      (!input?.file && input?.table === earlier?.table && input?.fromRevision === earlier?.fromRevision)
    )
      return [];
    const title =
      name === "handover" ? "bars and levels of the last review" : INPUT_TITLES[name].toLowerCase();
    return {
      action: "load-data",
      summary: input?.store
        ? `Took the ${title} from the market data`
        : input
          ? `Loaded the ${title}`
          : `Took the ${title} from the securities file instead`,
      before: describe(earlier),
      after: describe(input),
      details: {
        input: name,
        file: input?.file ?? null,
        table: input?.table ?? null,
        ...(input?.store && { load: input.store.load }),
      },
    };
  });
}
