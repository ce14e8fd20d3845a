import { useState, type ReactNode } from "react";
import type { Problem } from "@/lib/intake/problem";
import { SelectField, TextField } from "../ui/field";
import { FileField } from "../ui/file-field";

export interface FileSlot<Kind extends string> {
  kind: Kind;
  label: string;
  hint: string;
}

/** What the reader could not settle about one of the files: a question, or else a column that it did not find. */
interface Asked<Kind> {
  kind: Kind;
  key: string;
  problem: Problem;
  answer: string;
}

export interface ChosenFiles<Kind extends string> {
  files: Partial<Record<Kind, File>>;
  mappings: Partial<Record<Kind, Record<"answers" | "map", Record<string, string>>>>;
  fields: ReactNode;
  /** A field for each thing that a refusal has asked about. */
  questions: ReactNode;
  ask: (problems: readonly Problem[]) => void;
  clear: () => void;
}

/** A form's files, and the answers to whatever their reader asks. */
export function useFiles<Kind extends string>(slots: readonly FileSlot<Kind>[]): ChosenFiles<Kind> {
  const [files, setFiles] = useState<Partial<Record<Kind, File>>>({});
  const [asked, setAsked] = useState<Asked<Kind>[]>([]);
  const answers = (kind: Kind, questions: boolean): Record<string, string> =>
    Object.fromEntries(
      asked
        .filter((one) => one.kind === kind && one.answer && Boolean(one.problem.question) === questions)
        .map(({ key, answer }) => [key, answer]),
    );
  const mappings: ChosenFiles<Kind>["mappings"] = {};
  for (const { kind } of slots) mappings[kind] = { answers: answers(kind, true), map: answers(kind, false) };

  return {
    files,
    mappings,
    fields: slots.map(({ kind, label, hint }) => (
      <FileField
        key={kind}
        label={label}
        file={files[kind]}
        onChange={(file) => {
          setFiles({ ...files, [kind]: file });
          setAsked(asked.filter((one) => one.kind !== kind));
        }}
      >
        {hint}
      </FileField>
    )),
    questions: asked.map((one) => {
      const { kind, key, problem } = one;
      const name = slots.find((slot) => slot.kind === kind)?.label;
      const field = {
        value: one.answer,
        onChange: ({ target }: { target: { value: string } }) =>
          setAsked(asked.map((other) => (other === one ? { ...one, answer: target.value } : other))),
      };
      return problem.question ? (
        <SelectField key={kind + key} label={`${name}: ${problem.message}`} {...field}>
          <option value="">Choose…</option>
          {problem.question.choices.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </SelectField>
      ) : (
        <TextField
          key={kind + key}
          label={`${name}: the header of the column that holds ${key}`}
          {...field}
        />
      );
    }),
    // Each question is put once for a file, or for all the files in a zip.
    ask(problems) {
      const all = [...asked];
      for (const problem of problems) {
        const kind = slots.find((slot) => problem.file.startsWith(files[slot.kind]?.name ?? "\0"))?.kind;
        const key = problem.question?.key ?? (problem.kind === "missing-column" && problem.column);
        if (kind && key && !all.some((one) => one.kind === kind && one.key === key))
          all.push({ kind, key, problem, answer: "" });
      }
      setAsked(all);
    },
    clear() {
      setFiles({});
      setAsked([]);
    },
  };
}
