import { buildPack } from "../evidence/build-pack";
import { isPaper } from "../exports/papers";
import { buildCutFile, type BuiltFile } from "../exports/review-files";
import type { ExportSource } from "../exports/sheet";
import type { Context } from "../governance/command";
import { Refusal } from "../governance/refusal";
import { isEmbargoed, loadVisible, recordDownload } from "../governance/reviews/embargo";
import { loadPublished, type Review } from "../governance/reviews/load-review";
import { INDICATIVE, ON_REQUEST } from "../governance/reviews/file-prefixes";
import type { Publication } from "../governance/reviews/standing";
import type { Workspace } from "../governance/workspace";
import { claimBlob, packBytes, saveBlobs } from "../ledger/blobs";
import { INPUT_NAMES } from "../snapshot/inputs";
import { buildPaper } from "./build-paper";
import { withCut } from "../queries/revision/sub-index-view";
import { listsSuperseded, supersededFiles } from "../queries/indices/released-files";

/** The stored bytes of a published file or, while the revision is under embargo, a draft built from it. */
export async function reviewFile(
  context: Context,
  reviewId: string,
  file: string,
  wanted?: string,
): Promise<BuiltFile> {
  const { workspace } = context;
  const { db, blobs } = workspace;
  const review = await loadVisible(context, reviewId);
  if (wanted === undefined && isEmbargoed(review)) {
    const dated = workspace.now().toISOString();
    const draft = { ...review, ...exportSource(context, review), publication: null, dated };
    return recorded(context, review, await buildPaper(workspace, file, draft));
  }

  const publication = findPublication(review, wanted);
  const path = publication.kind === "announcement" ? INDICATIVE + file : file;
  const stored =
    !file.includes("/") &&
    ((await db.releasedFile.findFirst({ where: { revisionHash: publication.revisionHash, file: path } })) ??
      (isPaper(file) && (await keptPaper(workspace, review, publication, file))));
  if (!stored) throw new Refusal("not-found", "There is no such file.");
  const replaced = listsSuperseded(file, review.indexId, await supersededFiles(db, publication.throughSeq));
  return marked(
    review,
    publication,
    { name: stored.downloadName, bytes: await blobs.bytes(stored.hash) },
    replaced,
  );
}

/** A paper that its publication did not store is built once and then kept. */
async function keptPaper(
  workspace: Workspace,
  review: Review,
  publication: Publication,
  paper: string,
): Promise<{ downloadName: string; hash: string } | null> {
  const { db, demo: madeUp } = workspace;
  const { revisionHash, throughSeq, kind, at: dated } = publication;
  const where = { revisionHash, file: `${ON_REQUEST}${throughSeq}/${paper}` };
  const kept = await db.releasedFile.findFirst({ where });
  if (kept) return kept;

  const published = await loadPublished(workspace, review, publication);
  const status = kind === "announcement" ? "INDICATIVE" : "FINAL";
  const built = await buildPaper(workspace, paper, { ...published, status, madeUp, publication, dated });
  if (!built) return null;
  const blob = packBytes(built.bytes);
  await claimBlob(db, blob.hash);
  await saveBlobs(db, [blob]);
  // Of two first requests at once, both get what the earlier stored.
  await db.releasedFile.createMany({
    data: { ...where, reviewId: review.id, downloadName: built.name, hash: blob.hash },
    skipDuplicates: true,
  });
  return db.releasedFile.findFirst({ where });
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
  const file = withCut(terms, review.rulebook, (cut) => buildCutFile(cut, exportSource(context, review)));
  const last = review.state === "released" && review.publications.at(-1);
  if (!last) return recorded(context, review, file);
  return marked(
    review,
    last,
    file,
    (await supersededFiles(context.workspace.db, last.throughSeq)).length > 0,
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

function marked(
  { publications }: Review,
  publication: Publication,
  file: BuiltFile,
  replaced = false,
): BuiltFile {
  return publication === publications.at(-1) && !replaced
    ? file
    : { ...file, name: `SUPERSEDED-${file.name}` };
}

async function recorded(context: Context, review: Review, file: BuiltFile | null): Promise<BuiltFile> {
  if (!file) throw new Refusal("not-found", "There is no such file.");
  await recordDownload(context, review, file.name);
  return file;
}

function exportSource({ workspace }: Context, review: Review): ExportSource {
  const status = review.state === "released" ? "FINAL" : isEmbargoed(review) ? "DRAFT" : "INDICATIVE";
  return { ...review, status, madeUp: workspace.demo };
}
