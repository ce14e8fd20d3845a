"use client";

import { useState, type ReactNode } from "react";
import type { DailyFile } from "@/lib/governance/daily-data/daily-store";
import type { Problem } from "@/lib/intake/problem";
import { counted } from "@/lib/wording/format";
import { DAILY_NAMES } from "@/lib/wording/levels";
import { CommandDialog } from "../commands/command-dialog";
import { SelectField, TextField } from "../ui/field";
import { FileField } from "../ui/file-field";

const HINTS: Readonly<Record<DailyFile, string>> = {
  prices:
    "id, date, price. Closes as dealt, not adjusted. A zip of daily files takes its dates from their names.",
  fx: "currency, date, per_usd; or a column for each currency.",
  dividends: "id, ex_date, amount in the line's currency, and withholding as a fraction.",
  forwards: "One-month outright rates, laid out as exchange rates are.",
};
const KINDS = Object.keys(HINTS) as DailyFile[];

type Files = Partial<Record<DailyFile, File>>;

/** What the reader could not settle about one of the files: a question, or else a column that it did not find. */
interface Asked {
  kind: DailyFile;
  key: string;
  problem: Problem;
  answer: string;
}

export function LoadDailyData(): ReactNode {
  const [files, setFiles] = useState<Files>({});
  const [date, setDate] = useState("");
  const [asked, setAsked] = useState<Asked[]>([]);
  const answers = (kind: DailyFile, questions: boolean): Record<string, string> =>
    Object.fromEntries(
      asked
        .filter((one) => one.kind === kind && one.answer && Boolean(one.problem.question) === questions)
        .map(({ key, answer }) => [key, answer]),
    );

  return (
    <CommandDialog
      trigger={{ children: "Load daily data…" }}
      title="Load daily data"
      description="Give any of these. A figure for a day that has one replaces it. No published level changes."
      place="wide"
      confirm="Load"
      blocked={KINDS.some((kind) => files[kind]) ? null : "Choose at least one file."}
      onConfirm={async (send, done) => {
        const mappings = Object.fromEntries(
          KINDS.map((kind) => [kind, { answers: answers(kind, true), map: answers(kind, false) }]),
        );
        const failure = await send(
          "load-daily-data",
          { mappings, date: date || undefined },
          {
            files,
            onDone({ added, corrected }) {
              done(`Loaded ${counted(added, "new figure")} and ${counted(corrected, "correction")}`);
              setFiles({});
              setDate("");
              setAsked([]);
            },
          },
        );
        if (failure) setAsked(withQuestions(asked, failure.problems, files));
      }}
    >
      {KINDS.map((kind) => (
        <FileField
          key={kind}
          label={DAILY_NAMES[kind]}
          file={files[kind]}
          onChange={(file) => {
            setFiles({ ...files, [kind]: file });
            setAsked(asked.filter((one) => one.kind !== kind));
          }}
        >
          {HINTS[kind]}
        </FileField>
      ))}
      <TextField
        type="date"
        label="Day (optional)"
        hint="For a file of one day's prices or rates that has no date column."
        value={date}
        onChange={({ target }) => setDate(target.value)}
      />
      {asked.map((one) => {
        const { kind, key, problem } = one;
        const field = {
          value: one.answer,
          onChange: ({ target }: { target: { value: string } }) =>
            setAsked(asked.map((other) => (other === one ? { ...one, answer: target.value } : other))),
        };
        return problem.question ? (
          <SelectField key={kind + key} label={`${DAILY_NAMES[kind]}: ${problem.message}`} {...field}>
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
            label={`${DAILY_NAMES[kind]}: the header of the column that holds ${key}`}
            {...field}
          />
        );
      })}
    </CommandDialog>
  );
}

/** Each question is put once for a file, or for all the files in a zip. */
function withQuestions(asked: readonly Asked[], problems: readonly Problem[], files: Files): Asked[] {
  const all = [...asked];
  for (const problem of problems) {
    const kind = KINDS.find((own) => files[own] && problem.file.startsWith(files[own].name));
    const key = problem.question?.key ?? (problem.kind === "missing-column" && problem.column);
    if (kind && key && !all.some((one) => one.kind === kind && one.key === key))
      all.push({ kind, key, problem, answer: "" });
  }
  return all;
}
