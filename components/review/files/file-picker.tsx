"use client";

import type { ReactNode } from "react";
import type { ReviewDates } from "@/lib/rulebook/review-calendar";
import type { InputName } from "@/lib/snapshot/inputs";
import { explainInput } from "@/lib/wording/explain-input";
import { INPUT_TITLES } from "@/lib/wording/input-names";
import { FileField } from "../../ui/file-field";

/** The review that files are being chosen for. */
export interface FileContext {
  indexId: string;
  month: string;
  dates: ReviewDates;
  optionalColumns: string;
  /** In the demo, the inputs for which there is a made-up file. */
  samples: readonly InputName[];
}

interface FilePickerProps {
  input: InputName;
  context: FileContext;
  file: File | undefined;
  onChange: (file: File | undefined) => void;
}

export function FilePicker({ input, context, file, onChange }: FilePickerProps): ReactNode {
  const { indexId, month, dates, optionalColumns, samples } = context;
  const { purpose, columns } = explainInput(input, dates, optionalColumns);
  return (
    <FileField label={INPUT_TITLES[input]} file={file} onChange={onChange}>
      <p>{purpose}</p>
      <p className="mt-0.5 font-mono text-xs">{columns}</p>
      {samples.includes(input) && (
        <a
          href={`/api/samples/${indexId}/${input}?month=${month}`}
          download
          className="text-accent underline underline-offset-2"
        >
          Download a made-up file to try
        </a>
      )}
    </FileField>
  );
}
