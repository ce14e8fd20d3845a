"use client";

import { FileCheck2, Upload, X } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { grouped } from "@/lib/wording/format";
import { Button } from "./button";
import { cn } from "./cn";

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
  const id = useId();
  const [hovering, setHovering] = useState(false);
  const Icon = file ? FileCheck2 : Upload;
  return (
    <div
      className={cn(
        "grid grid-cols-1 items-center gap-x-6 gap-y-2",
        !stacked && "md:grid-cols-[minmax(0,1fr)_18rem]",
      )}
    >
      <div>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <div id={`${id}-hint`} className="text-[13px] text-muted">
          {children}
        </div>
      </div>
      <div
        className={cn(
          "relative flex h-14 items-center gap-2.5 rounded-lg border border-line-strong px-3 has-[input:focus-visible]:outline-2 has-[input:focus-visible]:outline-accent",
          file ? "bg-canvas" : "border-dashed text-muted hover:bg-canvas",
          hovering && "border-accent bg-accent-soft",
        )}
      >
        <Icon aria-hidden className={cn("size-4.5 shrink-0", file && "text-good")} />
        <span className="min-w-0 flex-1 text-[13px]">
          <span className="block truncate">{file?.name ?? "Choose a file, or drop it here"}</span>
          {file && (
            <span className="text-xs text-muted">
              {file.size < 1000 ? `${file.size} bytes` : `${grouped(Math.round(file.size / 1000))} kB`}
            </span>
          )}
        </span>
        <input
          id={id}
          type="file"
          title=""
          aria-describedby={`${id}-hint`}
          className="absolute inset-0 w-full cursor-pointer opacity-0"
          onDragEnter={() => setHovering(true)}
          onDragLeave={() => setHovering(false)}
          onDrop={() => setHovering(false)}
          onChange={({ target }) => {
            if (target.files?.[0]) onChange(target.files[0]);
            // So that choosing the same file again, after mending it, counts as a change.
            target.value = "";
          }}
        />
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
      </div>
    </div>
  );
}
