"use client";

import { FileCheck2, Upload, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CommandDialog } from "@/components/commands/command-dialog";
import { Button, type ButtonProps } from "@/components/ui/button";
import { DropZone } from "@/components/ui/drop-zone";
import { SelectField, TextField } from "@/components/ui/field";
import type { DailyFile } from "@/lib/governance/daily-data/daily-store";
import type { Problem } from "@/lib/intake/problem";
import { counted } from "@/lib/wording/format";
import { DAILY_NAMES, whatLoadBrought } from "@/lib/wording/market-data";

const HINTS: Readonly<Record<DailyFile, string>> = {
  securities:
    "An exchange's daily file, or id with any of name, shares, free_float, icb, price, previous_close and volume.",
  prices: "id and price. Closes as dealt, not adjusted.",
  fx: "currency and per_usd, or a column for each currency.",
  dividends: "id, ex_date, amount in the line's currency, and withholding as a fraction.",
  volumes: "id and volume, in shares.",
  forwards: "One-month outright rates, laid out as exchange rates are.",
};
const KINDS = Object.keys(HINTS) as DailyFile[];

type Files = Partial<Record<DailyFile, File[]>>;

/** What the reader could not settle about one of the files: a question, or else a column that it did not find. */
interface Asked {
  kind: DailyFile;
  key: string;
  problem: Problem;
  answer: string;
}

/** All of a day's files, or a whole history, in one load. */
export function LoadData({ variant }: Pick<ButtonProps, "variant">): ReactNode {
  const [files, setFiles] = useState<Files>({});
  const [date, setDate] = useState("");
  const [asked, setAsked] = useState<Asked[]>([]);
  const [classes, setClasses] = useState("");
  const answers = (kind: DailyFile, questions: boolean): Record<string, string> =>
    Object.fromEntries(
      asked
        .filter((one) => one.kind === kind && one.answer && Boolean(one.problem.question) === questions)
        .map(({ key, answer }) => [key, answer]),
    );
  const fields = KINDS.flatMap(
    (kind) => files[kind]?.map((file, at) => [at === 0 ? kind : `${kind}.${at + 1}`, file] as const) ?? [],
  );
  const choose = (kind: DailyFile, chosen: File[]): void => {
    setFiles({ ...files, [kind]: chosen });
    setAsked(asked.filter((one) => one.kind !== kind));
  };

  return (
    <CommandDialog
      trigger={{ variant, children: "Load data…" }}
      title="Load market data"
      description="Give any of these, for one day or many. A file with no date column is dated by its name. No published level changes."
      place="wide"
      confirm="Load"
      blocked={fields.length > 0 ? null : "Choose at least one file."}
      onConfirm={async (send, done) => {
        const mappings = Object.fromEntries(
          KINDS.map((kind) => [
            kind,
            {
              answers: { ...(kind === "securities" && classes && { classes }), ...answers(kind, true) },
              map: answers(kind, false),
            },
          ]),
        );
        const failure = await send(
          "load-daily-data",
          { mappings, date: date || undefined },
          {
            files: Object.fromEntries(fields),
            onDone(loaded) {
              done(`Loaded ${whatLoadBrought(loaded)}`);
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
        <FilesField
          key={kind}
          kind={kind}
          files={files[kind] ?? []}
          onChange={(chosen) => choose(kind, chosen)}
        />
      ))}
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          type="date"
          label="Day (optional)"
          hint="For a file that has no date column, and whose name gives no day or the wrong one."
          value={date}
          onChange={({ target }) => setDate(target.value)}
        />
        {files.securities?.[0] && (
          <SelectField
            label="Share classes (optional)"
            hint="For a file with no company column. Lines that were joined before stay so."
            value={classes}
            onChange={({ target }) => setClasses(target.value)}
          >
            <option value="">Leave them as they are</option>
            <option value="join">Join those that look like one company</option>
          </SelectField>
        )}
      </div>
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

function FilesField({
  kind,
  files,
  onChange,
}: {
  kind: DailyFile;
  files: File[];
  onChange: (files: File[]) => void;
}): ReactNode {
  const [first, second] = files;
  // A file that is chosen again has been mended, and takes its own place.
  const add = (chosen: File[]): void =>
    onChange([...files.filter(({ name }) => !chosen.some((file) => file.name === name)), ...chosen]);
  return (
    <DropZone
      label={DAILY_NAMES[kind]}
      hint={HINTS[kind]}
      multiple
      filled={first !== undefined}
      onFiles={add}
    >
      {first ? (
        <FileCheck2 aria-hidden className="size-4.5 shrink-0 text-good" />
      ) : (
        <Upload aria-hidden className="size-4.5 shrink-0" />
      )}
      <span className="min-w-0 flex-1">
        <span className="block truncate">{first?.name ?? "Choose files, or drop them here"}</span>
        {second && <span className="text-xs text-muted">and {counted(files.length - 1, "other")}</span>}
      </span>
      {first && (
        <Button
          variant="quiet"
          size="small"
          className="relative px-1.5"
          aria-label={`Remove ${second ? "these files" : first.name}`}
          onClick={() => onChange([])}
        >
          <X aria-hidden />
        </Button>
      )}
    </DropZone>
  );
}

/** Each question is put once for all the files of a kind. */
function withQuestions(asked: readonly Asked[], problems: readonly Problem[], files: Files): Asked[] {
  const all = [...asked];
  for (const problem of problems) {
    const kind = KINDS.find((own) => files[own]?.some(({ name }) => problem.file.startsWith(name)));
    const key =
      problem.question?.key ?? (problem.message.startsWith("this column is missing") && problem.column);
    if (kind && key && !all.some((one) => one.kind === kind && one.key === key))
      all.push({ kind, key, problem, answer: "" });
  }
  return all;
}
