"use client";

import { FileCheck2, Upload, X } from "lucide-react";
import type { ReactNode } from "react";
import { grouped } from "@/lib/wording/format";
import { Button } from "./button";
import { cn } from "./cn";
import { DropZone } from "./drop-zone";

interface FileFieldProps {
  label: string;
  file: File | undefined;
  onChange: (file: File | undefined) => void;
  /** For a narrow place. */
  stacked?: boolean;
  /** What the file is for. */
  children: ReactNode;
}

export function FileField({ label, file, onChange, stacked, children }: FileFieldProps): ReactNode {
  const Icon = file ? FileCheck2 : Upload;
  return (
    <DropZone
      label={label}
      hint={children}
      filled={file !== undefined}
      stacked={stacked}
      onFiles={([chosen]) => onChange(chosen)}
    >
      <Icon aria-hidden className={cn("size-4.5 shrink-0", file && "text-good")} />
      <span className="min-w-0 flex-1">
        <span className="block truncate">{file?.name ?? "Choose a file, or drop it here"}</span>
        {file && (
          <span className="text-xs text-muted">
            {file.size < 1000 ? `${file.size} bytes` : `${grouped(Math.round(file.size / 1000))} kB`}
          </span>
        )}
      </span>
      {file && (
        <Button
          variant="quiet"
          size="small"
          className="relative px-1.5"
          aria-label={`Remove ${file.name}`}
          onClick={() => onChange(undefined)}
        >
          <X aria-hidden />
        </Button>
      )}
    </DropZone>
  );
}
