import type { ReactNode } from "react";
import type { Progress } from "@/lib/compute/progress";
import { grouped } from "@/lib/wording/format";
import { ProgressBar } from "../ui/progress-bar";

export function JobProgress({ step, count }: Progress): ReactNode {
  return count ? (
    <ProgressBar
      label={`${step}: ${grouped(count.done)} of ${grouped(count.of)} ${count.unit}`}
      share={count.done / count.of}
    />
  ) : (
    <ProgressBar label={`${step}…`} />
  );
}
