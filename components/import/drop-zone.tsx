"use client";

import { Upload } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { cn } from "../ui/cn";

export function DropZone({
  label,
  prompt,
  onFiles,
  children,
}: {
  label: string;
  prompt: string;
  onFiles: (files: File[]) => void;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  const [hovering, setHovering] = useState(false);
  return (
    <div className="grid items-center gap-x-6 gap-y-2 md:grid-cols-[minmax(0,1fr)_18rem]">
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
          "relative flex h-14 items-center gap-2.5 rounded-lg border border-dashed border-line-strong px-3 text-[13px] text-muted hover:bg-canvas has-[input:focus-visible]:outline-2 has-[input:focus-visible]:outline-accent",
          hovering && "border-accent bg-accent-soft",
        )}
      >
        <Upload aria-hidden className="size-4.5 shrink-0" />
        {prompt}
        <input
          id={id}
          type="file"
          multiple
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
      </div>
    </div>
  );
}
