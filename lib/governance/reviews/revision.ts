import type { ReviewResult } from "../../engine/review-result";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Manifest } from "./manifest";

/** What a revision's hash stands for. It never changes. */
export interface Revision {
  manifest: Manifest;
  /** The version that this revision was computed with. */
  rulebook: Rulebook;
  result: ReviewResult;
  rulesOnly: ReviewResult;
}
