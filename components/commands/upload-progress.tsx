import type { ReactNode } from "react";
import { Button } from "../ui/button";
import type { Upload } from "./upload";

export function UploadProgress({
  upload: { sent, cancel },
  working,
}: {
  upload: Upload;
  working: string;
}): ReactNode {
  const label = sent < 1 ? `Uploading, ${Math.floor(sent * 100)}%` : working;
  return (
    <div className="flex flex-wrap items-center gap-3 text-[13px] text-muted">
      <progress aria-label={label} value={sent < 1 ? sent : undefined} className="h-2 w-32 accent-accent" />
      {label}
      <Button size="small" variant="quiet" onClick={cancel}>
        Stop
      </Button>
    </div>
  );
}
