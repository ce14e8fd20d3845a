import type { ReactNode } from "react";

export function Skeleton({ label, rows = 4 }: { label: string; rows?: number }): ReactNode {
  return (
    <div role="status" aria-label={label} className="space-y-2.5">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="h-8 rounded-md bg-sunken motion-safe:animate-pulse" />
      ))}
    </div>
  );
}
