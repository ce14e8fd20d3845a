import { useState, type ReactNode } from "react";
import type { Problem } from "@/lib/intake/problem";
import { SelectField, TextField } from "../ui/field";

/** What the reader could not settle about one of the files: a question, or else a column that it did not find. */
interface Asked<Kind> {
  kind: Kind;
  key: string;
  problem: Problem;
  answer: string;
}

export interface Questions<Kind> {
  mappingOf: (kind: Kind) => Record<"answers" | "map", Record<string, string>>;
  /** A field for each thing that a refusal has asked about. */
  fields: ReactNode;
  /** Each question is put once for all the files of a kind. */
  ask: (problems: readonly Problem[], kindOf: (file: string) => Kind | undefined) => void;
  /** Those about one kind of file, or else all. */
  forget: (kind?: Kind) => void;
}

export function useQuestions<Kind extends string>(nameOf: (kind: Kind) => string): Questions<Kind> {
  const [asked, setAsked] = useState<Asked<Kind>[]>([]);
  const answers = (kind: Kind, questions: boolean): Record<string, string> =>
    Object.fromEntries(
      asked
        .filter((one) => one.kind === kind && one.answer && Boolean(one.problem.question) === questions)
        .map(({ key, answer }) => [key, answer]),
    );
  return {
    mappingOf: (kind) => ({ answers: answers(kind, true), map: answers(kind, false) }),
    fields: asked.map((one) => {
      const { kind, key, problem } = one;
      const field = {
        value: one.answer,
        onChange: ({ target }: { target: { value: string } }) =>
          setAsked(asked.map((other) => (other === one ? { ...one, answer: target.value } : other))),
      };
      return problem.question ? (
        <SelectField key={kind + key} label={`${nameOf(kind)}: ${problem.message}`} {...field}>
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
          label={`${nameOf(kind)}: the header of the column that holds ${key}`}
          {...field}
        />
      );
    }),
    ask(problems, kindOf) {
      const all = [...asked];
      for (const problem of problems) {
        const kind = kindOf(problem.file);
        const key = problem.question?.key ?? (problem.kind === "missing-column" && problem.column);
        if (kind && key && !all.some((one) => one.kind === kind && one.key === key))
          all.push({ kind, key, problem, answer: "" });
      }
      setAsked(all);
    },
    forget: (kind) => setAsked(asked.filter((one) => kind && one.kind !== kind)),
  };
}
