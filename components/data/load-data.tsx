"use client";

import { FileCheck2, Upload, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CommandDialog } from "@/components/commands/command-dialog";
import { useQuestions } from "@/components/commands/use-questions";
import { Button, type ButtonProps } from "@/components/ui/button";
import { DropZone } from "@/components/ui/drop-zone";
import { SelectField, TextField } from "@/components/ui/field";
import type { DailyFile } from "@/lib/governance/daily-data/daily-store";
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

/** All of a day's files, or a whole history, in one load. */
export function LoadData({ variant }: Pick<ButtonProps, "variant">): ReactNode {
  const [files, setFiles] = useState<Files>({});
  const [date, setDate] = useState("");
  const questions = useQuestions<DailyFile>((kind) => DAILY_NAMES[kind]);
  const [classes, setClasses] = useState("");
  const fields = KINDS.flatMap(
    (kind) => files[kind]?.map((file, at) => [at === 0 ? kind : `${kind}.${at + 1}`, file] as const) ?? [],
  );
  const clear = (): void => {
    setFiles({});
    setDate("");
    setClasses("");
    questions.forget();
  };
  const choose = (kind: DailyFile, chosen: File[]): void => {
    setFiles({ ...files, [kind]: chosen });
    questions.forget(kind);
  };

  return (
    <CommandDialog
      trigger={{ variant, children: "Load data…" }}
      title="Load market data"
      description="Give any of these, for one day or many. A file with no date column is dated by its name. No published level changes."
      place="wide"
      confirm="Load"
      blocked={fields.length > 0 ? null : "Choose at least one file."}
      onCancel={clear}
      onConfirm={async (send, done) => {
        const mappings = Object.fromEntries(
          KINDS.map((kind) => {
            const { answers, map } = questions.mappingOf(kind);
            return [
              kind,
              { map, answers: { ...(kind === "securities" && classes && { classes }), ...answers } },
            ];
          }),
        );
        const failure = await send(
          "load-daily-data",
          { mappings, date: date || undefined },
          {
            files: Object.fromEntries(fields),
            onDone(loaded) {
              done(`Loaded ${whatLoadBrought(loaded)}`);
              clear();
            },
          },
        );
        if (failure)
          questions.ask(failure.problems, (file) =>
            KINDS.find((kind) => files[kind]?.some(({ name }) => file.startsWith(name))),
          );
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
      {questions.fields}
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
