"use client";

import { Upload } from "lucide-react";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import type { Mapping } from "@/lib/intake/mapping";
import type { Declared } from "@/lib/market/own-columns";
import type { ReviewDates } from "@/lib/rulebook/review-calendar";
import { dayOfInput } from "@/lib/snapshot/input-day";
import type { InputName } from "@/lib/snapshot/inputs";
import { explainInput } from "@/lib/wording/explain-input";
import { INPUT_TITLES } from "@/lib/wording/input-names";
import { FailureNotice } from "../commands/failure-notice";
import { UploadProgress } from "../commands/upload-progress";
import { Button } from "../ui/button";
import { DropZone } from "../ui/drop-zone";
import { FileReading } from "./file-reading";
import { ImportOutcome } from "./import-outcome";
import { mappingOf, type Chosen, type Imports } from "./use-imports";

/** The review that files are being chosen for. */
export interface FileContext {
  indexId: string;
  month: string;
  dates: ReviewDates;
  optionalColumns: string;
  declared?: Declared;
  /** In the demo, the inputs for which there is a made-up file. */
  samples: readonly InputName[];
}

const LINK = "text-accent underline underline-offset-2";
const FILES_SHOWN = 8;

export function ImportSlot({
  input,
  context,
  imports,
}: {
  input: InputName;
  context: FileContext;
  imports: Imports;
}): ReactNode {
  const { indexId, month, dates, optionalColumns, samples } = context;
  const { purpose, columns } = explainInput(input, dates, optionalColumns);
  const slot = imports.slots[input] ?? { chosen: [] };
  const { chosen, reading, answer } = slot;
  const on = dayOfInput(input, dates);
  const change = (next: readonly Chosen[]): void => imports.change(input, next, on, context.declared);
  const remap = (position: number, mapping: Mapping): void =>
    change(chosen.map((entry, at) => (at === position ? { ...entry, mapping } : entry)));
  const add = (files: readonly File[]): void => {
    const mended = chosen.map((entry) => ({
      ...entry,
      file: files.find(({ name }) => name === entry.file.name) ?? entry.file,
    }));
    change([
      ...mended,
      ...files.filter((file) => !mended.some((entry) => entry.file === file)).map((file) => ({ file })),
    ]);
  };
  // Which file of a zip is read depends on the day, and which columns on the index.
  const reread = useEffectEvent(() => chosen.length > 0 && change(chosen));
  useEffect(() => void reread(), [on, indexId]);

  return (
    <div role="group" aria-label={`${INPUT_TITLES[input]} files`} className="space-y-3">
      <DropZone
        label={INPUT_TITLES[input]}
        multiple
        onFiles={add}
        hint={
          <>
            <p>{purpose}</p>
            <p className="mt-0.5 font-mono text-xs">{columns}</p>
            <p className="mt-0.5 flex gap-3">
              <a
                download
                href={`/api/templates/${input}${input === "securities" ? `?with=${encodeURIComponent(optionalColumns)}` : ""}`}
                className={LINK}
              >
                Template
              </a>
              {samples.includes(input) && (
                <a download href={`/api/samples/${indexId}/${input}?month=${month}`} className={LINK}>
                  Download a made-up file to try
                </a>
              )}
            </p>
          </>
        }
      >
        <Upload aria-hidden className="size-4.5 shrink-0" />
        {chosen.length > 0 ? "Add a file, to join rows or columns" : "Choose files, or drop them here"}
      </DropZone>
      {chosen.map(
        ({ file }, position) =>
          (position < FILES_SHOWN ||
            answer?.value?.problems.some(
              (problem) => problem.file === file.name && problem.severity === "error",
            )) && (
            <FileReading
              key={file.name}
              name={file.name}
              first={position === 0}
              preview={answer?.value}
              position={position}
              mapping={mappingOf(slot, position) ?? {}}
              onChange={(mapping) => remap(position, mapping)}
              onRemove={() => change(chosen.toSpliced(position, 1))}
            />
          ),
      )}
      {chosen.length > FILES_SHOWN && (
        <p className="text-[13px] text-muted">
          {chosen.length} files in all.{" "}
          <Button size="small" variant="quiet" onClick={() => change([])}>
            Remove them
          </Button>
        </p>
      )}
      {reading && <UploadProgress upload={reading} working="Reading…" />}
      {!reading &&
        chosen.length > 0 &&
        !answer?.value &&
        (answer?.failure ? (
          <FailureNotice
            failure={answer.failure}
            action={
              <Button size="small" onClick={() => change(chosen)}>
                Try again
              </Button>
            }
          />
        ) : (
          <Button size="small" onClick={() => change(chosen)}>
            Read again
          </Button>
        ))}
      {answer?.value && <ImportOutcome preview={answer.value} />}
    </div>
  );
}
