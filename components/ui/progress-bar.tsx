import type { ReactNode } from "react";
import { cn } from "./cn";

interface ProgressBarProps {
  label: string;
  /** From 0 to 1. Without it, the bar shows only that work is going on. */
  share?: number;
  children?: ReactNode;
}

export function ProgressBar({ label, share, children }: ProgressBarProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-[13px] text-muted tabular-nums">
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={share === undefined ? undefined : Math.floor(share * 100)}
        className="h-1.5 w-32 shrink-0 overflow-hidden rounded-full bg-muted/25"
      >
        <div
          className={cn(
            "h-full",
            share === undefined ? "bg-accent/40 motion-safe:animate-pulse" : "bg-accent",
          )}
          style={{ width: `${(share ?? 1) * 100}%` }}
        />
      </div>
      {label}
      {children}
    </div>
  );
}
