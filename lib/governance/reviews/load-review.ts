import type { ReviewResult } from "../../engine/review-result";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Workspace } from "../workspace";
import type { Manifest } from "./manifest";
import { staleSource } from "./releases";
import { OPEN_STATES, readStanding, type Standing } from "./standing";

/** What a revision's hash stands for. It never changes. */
export interface Revision {
  manifest: Manifest;
  /** The version that this revision was computed with. */
  rulebook: Rulebook;
  result: ReviewResult;
  rulesOnly: ReviewResult;
}

export interface Review extends Standing, Revision {
  /** Why an open review must be computed again before it can go any further. */
  stale: string | null;
}

export async function loadRevision({ blobs }: Pick<Workspace, "blobs">, hash: string): Promise<Revision> {
  const manifest = await blobs.json<Manifest>(hash);
  return {
    manifest,
    rulebook: await blobs.json<Rulebook>(manifest.rulebook),
    result: await blobs.json<ReviewResult>(manifest.result),
    rulesOnly: await blobs.json<ReviewResult>(manifest.rulesOnly),
  };
}

/** A review at its current revision, as stored: the engine is not run to show one. */
export async function loadReview(workspace: Workspace, id: string): Promise<Review> {
  const standing = await readStanding(workspace.db, id);
  const revision = await loadRevision(workspace, standing.revisionHash);
  return {
    ...standing,
    ...revision,
    stale: OPEN_STATES.includes(standing.state) ? await staleSource(workspace.db, revision) : null,
  };
}
