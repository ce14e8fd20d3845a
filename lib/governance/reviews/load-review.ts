import type { ReviewResult } from "../../engine/review-result";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Workspace } from "../workspace";
import type { Manifest } from "./manifest";
import { readStanding, type Standing } from "./standing";

export interface Review extends Standing {
  manifest: Manifest;
  /** The version that this revision was computed with. */
  rulebook: Rulebook;
  result: ReviewResult;
  rulesOnly: ReviewResult;
}

/** A review at its current revision, as stored: the engine is not run to show one. */
export async function loadReview({ db, blobs }: Workspace, id: string): Promise<Review> {
  const standing = await readStanding(db, id);
  const manifest = await blobs.json<Manifest>(standing.revisionHash);
  return {
    ...standing,
    manifest,
    rulebook: await blobs.json<Rulebook>(manifest.rulebook),
    result: await blobs.json<ReviewResult>(manifest.result),
    rulesOnly: await blobs.json<ReviewResult>(manifest.rulesOnly),
  };
}
