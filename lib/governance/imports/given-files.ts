import { z } from "zod";
import { unpackedSize } from "../../intake/formats/unpack";
import type { SourceFile } from "../../intake/mapping";
import { INPUT_NAMES, type InputName } from "../../snapshot/inputs";
import { storableText, uploadedFile } from "../fields";

const field = z
  .string()
  .regex(
    new RegExp(`^(${INPUT_NAMES.join("|")})(\\.[1-9]\\d{0,3})?$`),
    "Name each file's field after its input, as in securities and securities.2.",
  );
const terms = z.record(storableText(200), storableText(500)).optional();

export const Mapping = z.strictObject({ map: terms, set: terms, where: terms, answers: terms });

/** An input's first file is in the field of its name, and any others in `name.2`, `name.3` and so on. */
export const GivenFiles = z.object({
  files: z.record(field, uploadedFile.optional()).default({}),
  /** By the same fields. */
  mappings: z.record(field, Mapping).optional(),
});

export type FilesByInput = Partial<Record<InputName, SourceFile[]>>;

export function filesByInput({ files, mappings = {} }: z.output<typeof GivenFiles>): FilesByInput {
  const grouped: FilesByInput = {};
  for (const [key, file] of Object.entries(files).sort(([a], [b]) =>
    a.localeCompare(b, "en", { numeric: true }),
  )) {
    if (file) (grouped[key.split(".")[0] as InputName] ??= []).push({ ...file, mapping: mappings[key] });
  }
  return grouped;
}

/** Unpacked, since a small zip or workbook can take long to read. */
export function sizeOf(files: readonly ({ bytes: Uint8Array } | undefined)[]): number {
  return files.reduce((size, file) => size + (file ? unpackedSize(file.bytes) : 0), 0);
}

/** Whether reading them would hold up other requests. */
export const areLarge = (files: Parameters<typeof sizeOf>[0]): boolean => sizeOf(files) > 100_000;
