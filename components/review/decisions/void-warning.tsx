"use client";

import type { ReactNode } from "react";
import { counted } from "@/lib/wording/format";
import { Notice } from "../../ui/notice";
import { useReview } from "../review-context";

/** Goes in every dialog that changes a review. */
export function VoidWarning(): ReactNode {
  const { submitted, votes } = useReview();
  return (
    submitted && (
      <Notice tone="caution">
        This takes the review back to draft{votes > 0 && ` and voids ${counted(votes, "vote")}`}.
      </Notice>
    )
  );
}
