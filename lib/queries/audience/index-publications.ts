import { indicesOf, publicationsOf } from "../../exports/review-files";
import { PAPERS } from "../../exports/papers";
import { INDICATIVE } from "../../governance/reviews/file-prefixes";
import type { Manifest } from "../../governance/reviews/manifest";
import type { PublicationKind } from "../../governance/reviews/standing";
import { reviewingRulebook } from "../../governance/rulebooks/current-rulebook";
import type { Workspace } from "../../governance/workspace";
import type { Rulebook } from "../../rulebook/rulebook";
import { listsSuperseded, supersededFiles } from "../indices/released-files";
import { pageAmong, type Paged } from "../paging";

export interface PublishedFile {
  /** Its name in an address. */
  file: string;
  title: string;
  /** Null for a long workbook, which is built when it is first asked for. */
  sha256: string | null;
  superseded: boolean;
}

/** An announcement, a release or an amendment of a review, with the files that are about one index. */
export interface IndexPublication {
  publication: number;
  reviewId: string;
  month: string;
  kind: PublicationKind;
  at: string;
  revisableUntil: string | null;
  superseded: boolean;
  files: PublishedFile[];
}

/** The latest first. It reads only what was stored when each went out, so no draft can be among them. */
export async function indexPublications(
  workspace: Workspace,
  { indexId, publication }: { indexId: string; publication?: number },
  asked?: unknown,
): Promise<Paged & { publications: IndexPublication[] }> {
  const { db, blobs } = workspace;
  const family = await reviewingRulebook(workspace, indexId);
  const where = { throughSeq: publication, review: { indexId: family.id } };
  const { paged, ...range } = pageAmong(await db.publication.count({ where }), asked);
  const rows = await db.publication.findMany({
    where,
    orderBy: { throughSeq: "desc" },
    include: { review: { select: { month: true, publications: { select: { throughSeq: true } } } } },
    ...range,
  });
  const publications: IndexPublication[] = [];
  for (const { throughSeq, reviewId, revisionHash, kind, at, revisableUntil, review } of rows) {
    const rulebook = await blobs.json<Rulebook>((await blobs.json<Manifest>(revisionHash)).rulebook);
    const stored = await db.releasedFile.findMany({ where: { revisionHash } });
    const replaced = await supersededFiles(db, throughSeq);
    const superseded = review.publications.some((other) => other.throughSeq > throughSeq);
    const files = filesAbout(indexId, rulebook).flatMap(({ file, title }): PublishedFile | [] => {
      const hash = stored.find(
        (row) => row.file === (kind === "announcement" ? INDICATIVE : "") + file,
      )?.hash;
      if (!hash && file !== "workbook.xlsx") return [];
      return {
        file,
        title,
        sha256: hash ?? null,
        superseded: superseded || listsSuperseded(file, family.id, replaced),
      };
    });
    publications.push({
      ...{ publication: throughSeq, reviewId, month: review.month, kind: kind as PublicationKind },
      ...{ at: at.toISOString(), revisableUntil, superseded, files },
    });
  }
  return { ...paged, publications };
}

/** A paper is here only by name, so that one which is added later does not reach subscribers by itself. */
function filesAbout(indexId: string, rulebook: Rulebook): Pick<PublishedFile, "file" | "title">[] {
  const papers = indexId === rulebook.id ? (["workbook.xlsx", "ftse-style.csv"] as const) : [];
  return [
    ...publicationsOf(rulebook)
      .filter((table) => indicesOf(table, rulebook).includes(indexId))
      .flatMap(({ stem, title, formats }) => formats.map((format) => ({ file: `${stem}.${format}`, title }))),
    ...papers.map((file) => ({ file, title: PAPERS[file].title })),
  ];
}
