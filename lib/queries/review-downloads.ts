import { buildCutFile, buildReviewFile, type BuiltFile } from "../exports/review-files";
import type { ExportSource } from "../exports/sheet";
import { Refusal } from "../governance/refusal";
import { loadReview, type Review } from "../governance/reviews/load-review";
import type { Workspace } from "../governance/workspace";
import { INPUT_NAMES } from "../snapshot/inputs";
import { withCut } from "./sub-index-view";

/** The stored bytes of a released review's file. Before release, a draft built from the current revision. */
export async function reviewFile(workspace: Workspace, reviewId: string, file: string): Promise<BuiltFile> {
  const review = await loadReview(workspace, reviewId);
  const stored =
    review.state === "released" &&
    (await workspace.db.releasedFile.findFirst({ where: { revisionHash: review.revisionHash, file } }));
  if (stored) return { name: stored.downloadName, bytes: await workspace.blobs.bytes(stored.hash) };
  const draft = review.state !== "released" && (await buildReviewFile(file, exportSource(workspace, review)));
  if (!draft) throw new Refusal("not-found", "There is no such file.");
  return draft;
}

/** A cut is made on request, from the figures of the revision that was released or is under way. */
export async function cutFile(
  workspace: Workspace,
  reviewId: string,
  terms: Record<string, string>,
): Promise<BuiltFile> {
  const review = await loadReview(workspace, reviewId);
  return withCut(terms, review.rulebook, (cut) => buildCutFile(cut, exportSource(workspace, review)));
}

/** An input exactly as it was uploaded. */
export async function uploadedFile(workspace: Workspace, reviewId: string, name: string): Promise<BuiltFile> {
  const { inputs } = (await loadReview(workspace, reviewId)).manifest;
  const known = INPUT_NAMES.find((input) => input === name);
  const input = known && inputs[known];
  if (!input?.file) throw new Refusal("not-found", "No such file was uploaded to this review.");
  return { name: input.name, bytes: await workspace.blobs.bytes(input.file) };
}

function exportSource({ demo }: Workspace, review: Review): ExportSource {
  return { ...review, status: review.state === "released" ? "FINAL" : "DRAFT", madeUp: demo };
}
