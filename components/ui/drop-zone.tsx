"use client";

import { useId, useState, type ReactNode } from "react";
import { cn } from "./cn";

interface DropZoneProps {
  label: string;
  /** What the files are for. */
  hint: ReactNode;
  onFiles: (files: File[]) => void;
  multiple?: boolean;
  filled?: boolean;
  /** For a narrow place. */
  stacked?: boolean;
  /** What the zone shows. A button in it must be `relative`, to lie above the input. */
  children: ReactNode;
}

export function DropZone(props: DropZoneProps): ReactNode {
  const { label, hint, onFiles, multiple, filled, stacked, children } = props;
  const id = useId();
  const [hovering, setHovering] = useState(false);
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
          {hint}
        </div>
      </div>
      <div
        className={cn(
          "relative flex h-14 items-center gap-2.5 rounded-lg border border-line-strong px-3 text-[13px] has-[input:focus-visible]:outline-2 has-[input:focus-visible]:outline-accent",
          filled ? "bg-canvas" : "border-dashed text-muted hover:bg-canvas",
          hovering && "border-accent bg-accent-soft",
        )}
      >
        <input
          id={id}
          type="file"
          multiple={multiple}
          title=""
          aria-describedby={`${id}-hint`}
          className="absolute inset-0 w-full cursor-pointer opacity-0"
          onDragEnter={() => setHovering(true)}
          onDragLeave={() => setHovering(false)}
          onDrop={() => setHovering(false)}
          onChange={({ target }) => {
            if (target.files?.length) onFiles([...target.files]);
            // So that choosing the same file again, after mending it, counts as a change.
            target.value = "";
          }}
        />
        {children}
      </div>
    </div>
  );
}
