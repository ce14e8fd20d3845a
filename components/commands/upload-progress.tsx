import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { cn } from "../ui/cn";
import type { Upload } from "./upload";

export function UploadProgress({
  upload: { sent, step, cancel },
  working,
}: {
  upload: Upload;
  working: string;
}): ReactNode {
  const label = sent < 1 ? `Uploading, ${Math.floor(sent * 100)}%` : step ? `${step}…` : working;
  return (
    <div className="flex flex-wrap items-center gap-3 text-[13px] text-muted">
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={sent < 1 ? Math.floor(sent * 100) : undefined}
        className="h-1.5 w-32 overflow-hidden rounded-full bg-sunken"
      >
        <div
          className={cn("h-full bg-accent", sent >= 1 && "animate-pulse")}
          style={{ width: `${sent * 100}%` }}
        />
      </div>
      {label}
      <Button size="small" variant="quiet" onClick={cancel}>
        Stop
      </Button>
    </div>
  );
}
