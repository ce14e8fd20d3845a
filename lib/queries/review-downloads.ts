import { buildPack } from "../evidence/build-pack";
import { buildCutFile, buildReviewFile, type BuiltFile } from "../exports/review-files";
import type { ExportSource } from "../exports/sheet";
import type { Context } from "../governance/command";
import { Refusal } from "../governance/refusal";
import { isEmbargoed, loadVisible, recordRead } from "../governance/reviews/embargo";
import { loadPublished, type Review } from "../governance/reviews/load-review";
import { INDICATIVE } from "../governance/reviews/publish";
import type { Publication } from "../governance/reviews/standing";
import { INPUT_NAMES } from "../snapshot/inputs";
import { withCut } from "./sub-index-view";

/** The stored bytes of a published file or, while the revision is under embargo, a draft built from it. */
export async function reviewFile(
  context: Context,
  reviewId: string,
  file: string,
  wanted?: string,
): Promise<BuiltFile> {
  const { db, blobs } = context.workspace;
  const review = await loadVisible(context, reviewId);
  if (wanted === undefined && isEmbargoed(review))
    return recorded(context, review, await buildReviewFile(file, exportSource(context, review)));

  const publication = findPublication(review, wanted);
  const path = publication.kind === "announcement" ? INDICATIVE + file : file;
  const stored =
    !file.includes("/") &&
    (await db.releasedFile.findFirst({ where: { revisionHash: publication.revisionHash, file: path } }));
  if (!stored) throw new Refusal("not-found", "There is no such file.");
  return marked(review, publication, { name: stored.downloadName, bytes: await blobs.bytes(stored.hash) });
}

export async function evidencePack(context: Context, reviewId: string, wanted?: string): Promise<BuiltFile> {
  const { workspace } = context;
  const review = await loadVisible(context, reviewId);
  const publication = findPublication(review, wanted);
  return marked(
    review,
    publication,
    await buildPack(workspace, await loadPublished(workspace, review, publication), publication),
  );
}

/** A cut is made on request, from the figures of the revision that was released or is under way. */
export async function cutFile(
  context: Context,
  reviewId: string,
  terms: Record<string, string>,
): Promise<BuiltFile> {
  const review = await loadVisible(context, reviewId);
  return recorded(
    context,
    review,
    withCut(terms, review.rulebook, (cut) => buildCutFile(cut, exportSource(context, review))),
  );
}

/** An input exactly as it was uploaded. */
export async function uploadedFile(context: Context, reviewId: string, name: string): Promise<BuiltFile> {
  const review = await loadVisible(context, reviewId);
  const known = INPUT_NAMES.find((input) => input === name);
  const input = known && review.manifest.inputs[known];
  if (!input?.file) throw new Refusal("not-found", "No such file was uploaded to this review.");
  return recorded(context, review, {
    name: input.name,
    bytes: await context.workspace.blobs.bytes(input.file),
  });
}

/** By the number of its log entry, or else the latest. */
function findPublication({ publications }: Review, wanted: string | undefined): Publication {
  const found = publications.findLast(
    ({ throughSeq }) => wanted === undefined || String(throughSeq) === wanted,
  );
  if (!found)
    throw new Refusal(
      "not-found",
      wanted ? "There is no such publication." : "Nothing of this review has been published.",
    );
  return found;
}

function marked({ publications }: Review, publication: Publication, file: BuiltFile): BuiltFile {
  return publication === publications.at(-1) ? file : { ...file, name: `SUPERSEDED-${file.name}` };
}

async function recorded(context: Context, review: Review, file: BuiltFile | null): Promise<BuiltFile> {
  if (!file) throw new Refusal("not-found", "There is no such file.");
  await recordRead(context, review, `Downloaded ${file.name}`);
  return file;
}

function exportSource({ workspace }: Context, review: Review): ExportSource {
  const status = review.state === "released" ? "FINAL" : isEmbargoed(review) ? "DRAFT" : "INDICATIVE";
  return { ...review, status, madeUp: workspace.demo };
}
