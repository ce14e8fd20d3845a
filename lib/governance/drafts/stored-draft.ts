import type { Queries } from "../../db/database";
import { sha256 } from "../../ledger/hash";
import { latestMotion, type Motion } from "../committees/motion";
import { Refusal } from "../refusal";

/** An index's rules before its launch. They bind nobody, and may have mistakes. */
export interface Draft {
  id: string;
  name: string;
  text: string;
  /** Of the text. A vote, and a later save, are on exactly this. */
  hash: string;
  /** They cannot vote on its launch. */
  authorIds: string[];
  savedAt: string;
  /** Set once it is launched. */
  indexId: string | null;
  /** The last that was put, unless an edit has made it void. */
  motion: Motion | null;
}

export const draftSubject = (id: string): string => `draft:${id}`;
export const draftPath = (id: string): string => `/rulebooks/drafts/${id}`;

export async function readDraft(db: Queries, id: string): Promise<Draft> {
  const row = await db.rulebookDraft.findFirst({ where: { id, discardedAt: null } });
  if (!row) throw new Refusal("not-found", "There is no such draft.");
  const { name, text, authorIds, indexId } = row;
  const motion = await latestMotion(db, draftSubject(id));
  return {
    ...{ id, name, text, authorIds, indexId },
    hash: sha256(text),
    savedAt: row.savedAt.toISOString(),
    motion: motion?.outcome === "void" ? null : motion,
  };
}

/** One that can still change. With `hash`, only if it is as whoever asks last saw it. */
export async function openDraft(db: Queries, id: string, hash?: string): Promise<Draft> {
  const draft = await readDraft(db, id);
  if (draft.indexId)
    throw new Refusal("conflict", "The index has been launched, so its rules change only by a rule change.");
  if (hash !== undefined && hash !== draft.hash)
    throw new Refusal(
      "conflict",
      "The draft has been saved again since you loaded it. Copy your YAML before you show the latest.",
    );
  return draft;
}

/** The latest first. */
export async function openDrafts(db: Queries): Promise<Draft[]> {
  const drafts: Draft[] = [];
  const where = { indexId: null, discardedAt: null };
  for (const { id } of await db.rulebookDraft.findMany({
    where,
    select: { id: true },
    orderBy: { savedAt: "desc" },
  }))
    drafts.push(await readDraft(db, id));
  return drafts;
}
