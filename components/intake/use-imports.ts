import { useEffect, useRef, useState } from "react";
import type { Mapping } from "@/lib/intake/mapping";
import type { Declared } from "@/lib/market/own-columns";
import type { ImportPreview } from "@/lib/queries/imports/import-preview";
import type { InputName } from "@/lib/snapshot/inputs";
import { INPUT_TITLES } from "@/lib/wording/input-names";
import type { Answer } from "../commands/call-server";
import { upload, type Files } from "../commands/upload";
import type { Upload } from "../commands/follow-job";

export interface Chosen {
  file: File;
  /** Not set until a person says something about the file. */
  mapping?: Mapping;
}

export interface Slot {
  chosen: readonly Chosen[];
  reading?: Upload;
  /** The last reading. It stays on screen while the next is on its way. */
  answer?: Answer<ImportPreview>;
}

export interface Imports {
  slots: Partial<Record<InputName, Slot>>;
  /** Reads an input's files again. `on` is the day that they stand for. */
  change: (input: InputName, chosen: readonly Chosen[], on: string, declared?: Declared) => void;
  /** What to send for these inputs, and why it cannot be sent yet. */
  toSend: (inputs: readonly InputName[]) => {
    files: Files;
    mappings: Record<string, Mapping>;
    blocked: string | null;
  };
}

const fieldOf = (input: InputName, position: number): string =>
  position === 0 ? input : `${input}.${position + 1}`;

export function mappingOf({ chosen, answer }: Slot, position: number): Mapping | undefined {
  return chosen[position]?.mapping ?? answer?.value?.files[position]?.remembered;
}

function request(input: InputName, slot: Slot): { files: Files; mappings: Record<string, Mapping> } {
  const fields = slot.chosen.map(({ file }, position) => ({
    field: fieldOf(input, position),
    file,
    mapping: mappingOf(slot, position),
  }));
  return {
    files: Object.fromEntries(fields.map(({ field, file }) => [field, file])),
    mappings: Object.fromEntries(fields.flatMap(({ field, mapping }) => (mapping ? [[field, mapping]] : []))),
  };
}

function whyBlocked(input: InputName, { reading, answer }: Slot): string | null {
  const title = `“${INPUT_TITLES[input]}”`;
  if (reading) return `${title} is being read.`;
  if (!answer?.value) return `${title} has not been read.`;
  const { problems } = answer.value;
  if (problems.some(({ question }) => question)) return `${title} has a question for you.`;
  return problems.some(({ severity }) => severity === "error") ? `${title} has problems.` : null;
}

/**
 * The files chosen for each input, and what the server understands of them. Nothing is stored until they are sent.
 * A reading comes with the rows of `lines`.
 */
export function useImports(lines?: readonly string[]): Imports {
  const [slots, setSlots] = useState<Imports["slots"]>({});
  const latest = useRef<Partial<Record<InputName, { cancel?: () => void }>>>({});
  useEffect(() => {
    const running = latest.current;
    return () => Object.values(running).forEach(({ cancel }) => cancel?.());
  }, []);

  function change(input: InputName, chosen: readonly Chosen[], on: string, declared?: Declared): void {
    const [turn, earlier]: { cancel?: () => void }[] = [{}, latest.current[input] ?? {}];
    latest.current[input] = turn;
    earlier?.cancel?.();
    const update = (changes: Partial<Slot>): void => {
      if (latest.current[input] === turn)
        setSlots((all) => ({ ...all, [input]: { ...all[input], ...changes, chosen } }));
    };
    if (chosen.length === 0) return setSlots((all) => ({ ...all, [input]: undefined }));
    if (
      chosen.some(({ file }, position) => file !== slots[input]?.chosen[position]?.file) ||
      chosen.length !== slots[input]?.chosen.length
    )
      update({ answer: undefined });
    const { files, mappings } = request(input, { chosen });
    void upload<ImportPreview>("/api/imports", { mappings, on, lines, declared }, files, (reading) => {
      Object.assign(turn ?? {}, { cancel: reading.cancel });
      update({ reading });
    }).then((answer) => update({ reading: undefined, answer: answer ?? undefined }));
  }

  function toSend(inputs: readonly InputName[]): ReturnType<Imports["toSend"]> {
    const parts = inputs.flatMap((input) =>
      slots[input] ? { ...request(input, slots[input]), blocked: whyBlocked(input, slots[input]) } : [],
    );
    return {
      files: Object.fromEntries(parts.flatMap(({ files }) => Object.entries(files))),
      mappings: Object.fromEntries(parts.flatMap(({ mappings }) => Object.entries(mappings))),
      blocked: parts.find(({ blocked }) => blocked)?.blocked ?? null,
    };
  }

  return { slots, change, toSend };
}
