import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { ProgressBar } from "../ui/progress-bar";
import type { Upload } from "./follow-job";

export function UploadProgress({
  upload: { sent, step, cancel },
  working,
}: {
  upload: Upload;
  working: string;
}): ReactNode {
  const label = sent < 1 ? `Uploading, ${Math.floor(sent * 100)}%` : step ? `${step}…` : working;
  return (
    <ProgressBar label={label} share={sent < 1 ? sent : undefined}>
      <Button size="small" variant="quiet" onClick={cancel}>
        Stop
      </Button>
    </ProgressBar>
  );
}
