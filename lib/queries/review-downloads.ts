import { buildReviewFile, REVIEW_FILES, type BuiltFile } from "../exports/review-files";
import { Refusal } from "../governance/refusal";
import { loadReview } from "../governance/reviews/load-review";
import type { Workspace } from "../governance/workspace";
import { INPUT_NAMES } from "../snapshot/snapshot";

/** The stored bytes of a released review's file. Before release, a draft built from the current revision. */
export async function reviewFile(workspace: Workspace, reviewId: string, name: string): Promise<BuiltFile> {
  const file = REVIEW_FILES.find((known) => known === name);
  if (!file) throw new Refusal("not-found", "There is no such file.");
  const review = await loadReview(workspace, reviewId);
  if (review.state !== "released")
    return buildReviewFile(file, { ...review, status: "DRAFT", madeUp: workspace.demo });

  const stored = await workspace.db.releasedFile.findFirst({
    where: { revisionHash: review.revisionHash, file },
  });
  if (!stored) throw new Refusal("not-found", "This file was not part of the release.");
  return { name: stored.downloadName, bytes: await workspace.blobs.bytes(stored.hash) };
}

/** An input exactly as it was uploaded. */
export async function uploadedFile(workspace: Workspace, reviewId: string, name: string): Promise<BuiltFile> {
  const { inputs } = (await loadReview(workspace, reviewId)).manifest;
  const known = INPUT_NAMES.find((input) => input === name);
  const input = known && inputs[known];
  if (!input?.file) throw new Refusal("not-found", "No such file was uploaded to this review.");
  return { name: input.name, bytes: await workspace.blobs.bytes(input.file) };
}
