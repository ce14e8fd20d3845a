"use client";

import type { ReactNode } from "react";
import { useReview } from "./review-context";

/** Goes with figures that are worked out on request, and so by today's version, whichever made the revision. */
export function UpgradeNote({ className = "" }: { className?: string }): ReactNode {
  const { upgrade } = useReview();
  return (
    upgrade && (
      <p className={`text-[13px] text-muted ${className}`}>
        This comes from version {upgrade.to} of the arithmetic, and the revision from version {upgrade.from}.
        Where the two disagree, the upgrade is the cause.
      </p>
    )
  );
}
