import type { ExportSource } from "../exports/sheet";
import type { Review } from "../governance/reviews/load-review";
import type { Publication } from "../governance/reviews/standing";

export interface PackSource extends Review, ExportSource {
  /** Null for a draft. */
  publication: Publication | null;
  /** Nothing that happened after this moment is told. */
  dated: string;
}
