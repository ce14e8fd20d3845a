import { randomUUID } from "node:crypto";
import type { Queries } from "../../db/database";
import { canonicalJson, sha256 } from "../../ledger/hash";
import { refuseIf } from "../refusal";
import type { NoticePart } from "./notice-parts";

export interface NoticeName {
  id: string;
  title: string;
}

/** A notice before it goes out. It names no time and no log entry, so that its preview is the very text. */
export interface NoticeDraft {
  /** One that a decision causes has that decision's id. */
  id?: string;
  indexId: string;
  /** The review, or the treatment of an event, that it is about. */
  reviewId?: string;
  kind: string;
  /** What a later notice finds it by, in order to replace it. */
  subject?: string;
  title: string;
  body: string;
  /** From `textOf`, if some of the body is about only some indices. Their subscribers get the notice. */
  parts?: NoticePart[];
  /** Any other indices whose subscribers get it. */
  alsoConcerns?: string[];
  /** Marked as superseded by this one or, if this is a retraction, as retracted. */
  supersedes: NoticeName[];
}

/** Those on any of these subjects that nothing has replaced. */
export function standingNotices(db: Queries, ...subjects: string[]): Promise<NoticeName[]> {
  return db.notice.findMany({
    where: { subject: { in: subjects }, supersededById: null },
    orderBy: [{ publishedAt: "asc" }, { id: "asc" }],
    select: { id: true, title: true },
  });
}

/** Leaves out the paragraphs that have nothing to say, such as a statement that nobody gave. */
export function bodyOf(...paragraphs: (string | null | undefined | false)[]): string {
  return paragraphs.filter(Boolean).join("\n\n");
}

export function digestOf(drafts: readonly NoticeDraft[]): string {
  return sha256(canonicalJson(drafts));
}

/** `previewed` is the digest of what the person was shown. A caller that shows nothing gives none. */
export function requireAsPreviewed(drafts: readonly NoticeDraft[], previewed: string | undefined): void {
  refuseIf(
    previewed === undefined || previewed === digestOf(drafts)
      ? null
      : "The notice has changed since you previewed it. Read it again.",
  );
}

/** They are public once the transaction commits. A worker then sends them to the webhooks and by e-mail. */
export async function publishNotices(tx: Queries, drafts: readonly NoticeDraft[], now: Date): Promise<void> {
  for (const [place, draft] of drafts.entries()) {
    const { id = randomUUID(), supersedes, parts = [], alsoConcerns = [], ...notice } = draft;
    const where = { id: { in: supersedes.map((earlier) => earlier.id) } };
    // Whoever got a notice must get the one that replaces it, even if that no longer changes their index.
    const replaced = supersedes.length > 0 ? await tx.notice.findMany({ where }) : [];
    const concerned = new Set([
      ...alsoConcerns,
      ...parts.flatMap(({ about }) => about),
      ...replaced.flatMap((earlier) => [earlier.indexId, ...earlier.alsoConcerns]),
    ]);
    concerned.delete(notice.indexId);
    await tx.notice.create({
      data: {
        id,
        ...notice,
        parts: JSON.stringify(parts),
        alsoConcerns: [...concerned],
        place,
        createdAt: now,
        publishedAt: now,
      },
    });
    if (supersedes.length > 0)
      await tx.notice.updateMany({
        where: { ...where, supersededById: null },
        data: { supersededById: id },
      });
  }
}
