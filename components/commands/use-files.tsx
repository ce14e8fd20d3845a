import { useState, type ReactNode } from "react";
import type { Problem } from "@/lib/intake/problem";
import { FileField } from "../ui/file-field";
import { useQuestions, type Questions } from "./use-questions";

export interface FileSlot<Kind extends string> {
  kind: Kind;
  label: string;
  hint: string;
}

export interface ChosenFiles<Kind extends string> {
  files: Partial<Record<Kind, File>>;
  mappings: Partial<Record<Kind, ReturnType<Questions<Kind>["mappingOf"]>>>;
  fields: ReactNode;
  ask: (problems: readonly Problem[]) => void;
  clear: () => void;
}

/** A form's files, one of each kind, and the answers to whatever their reader asks. */
export function useFiles<Kind extends string>(slots: readonly FileSlot<Kind>[]): ChosenFiles<Kind> {
  const [files, setFiles] = useState<Partial<Record<Kind, File>>>({});
  const questions = useQuestions<Kind>((kind) => slots.find((slot) => slot.kind === kind)?.label ?? kind);
  const mappings: ChosenFiles<Kind>["mappings"] = {};
  for (const { kind } of slots) mappings[kind] = questions.mappingOf(kind);
  const kindOf = (name: string): Kind | undefined =>
    slots.find(({ kind }) => files[kind] && name.startsWith(files[kind].name))?.kind;
  return {
    files,
    mappings,
    fields: (
      <>
        {slots.map(({ kind, label, hint }) => (
          <FileField
            key={kind}
            label={label}
            file={files[kind]}
            onChange={(file) => {
              setFiles({ ...files, [kind]: file });
              questions.forget(kind);
            }}
          >
            {hint}
          </FileField>
        ))}
        {questions.fields}
      </>
    ),
    ask: (problems) => questions.ask(problems, kindOf),
    clear() {
      setFiles({});
      questions.forget();
    },
  };
}
