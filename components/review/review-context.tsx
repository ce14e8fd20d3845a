"use client";

import { useRouter } from "next/navigation";
import { createContext, use, useEffect, type ReactNode } from "react";
import type { ReviewResult } from "@/lib/engine/review-result";
import type { CorrectionDecision } from "@/lib/governance/reviews/manifest";
import type { Rulebook } from "@/lib/rulebook/rulebook";
import type { InputName } from "@/lib/snapshot/inputs";
import type { Upgrade } from "@/lib/wording/explain-upgrade";
import type { FileContext } from "../intake/import-slot";
import { ClausesContext } from "../rulebook/clause-chip";
import type { EarlyPrices } from "@/lib/queries/reviews/inputs-view";

/** The revision that a page shows. Every command sent from the page names it. */
export interface ShownReview {
  on: { reviewId: string; revisionHash: string };
  rulebook: Pick<Rulebook, "clauses" | "assumptions" | "assumedValues" | "cites" | "powers">;
  home: ReviewResult["home"];
  /** The declared column that the index ranks by, if it does. */
  rankedBy?: string;
  files: FileContext;
  early: EarlyPrices;
  corrections: Pick<CorrectionDecision, "id" | "title" | "ruling">[];
  /** The inputs that can change who is in the index. */
  ranksOn: InputName[];
  /** Set if an earlier version of the arithmetic worked it out. */
  upgrade: Upgrade | null;
  canChange: boolean;
  /** True while it is with the committee, when any change takes it back. */
  submitted: boolean;
  votes: number;
}

const ReviewContext = createContext<ShownReview | null>(null);
const HeaderContext = createContext<string | null>(null);

export function useReview(): ShownReview {
  const review = use(ReviewContext);
  if (!review) throw new Error("useReview needs a ReviewProvider");
  return review;
}

export function HeaderProvider({ version, children }: { version: string; children: ReactNode }): ReactNode {
  return <HeaderContext value={version}>{children}</HeaderContext>;
}

export function ReviewProvider({
  review,
  version,
  children,
}: {
  review: ShownReview;
  version: string;
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  // Moving between tabs reloads the page but not the header, which falls behind if someone else has acted.
  const behind = use(HeaderContext) !== version;
  useEffect(() => {
    if (behind) router.refresh();
  }, [behind, router]);
  return (
    <ReviewContext value={review}>
      <ClausesContext value={review.rulebook.clauses}>{children}</ClausesContext>
    </ReviewContext>
  );
}
