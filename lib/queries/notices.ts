import type { Context } from "../governance/command";
import { pageAmong, type Paged } from "./paging";
import { readNotices, type PublishedNotice } from "../governance/notices/read-notices";
import { identifier } from "../governance/fields";
import { Refusal } from "../governance/refusal";
import { audienceOf } from "../governance/audience/audience";
import { concerning, noticesFor } from "../governance/audience/audience-notices";
import type { Workspace } from "../governance/workspace";

export interface FollowUpRow {
  id: string;
  indexId: string;
  reviewId: string | null;
  title: string;
  createdAt: string;
  closedAt: string | null;
  outcome: string | null;
}

/** Newest first. All are public: what has yet to go out is only ever previewed. */
export function listNotices(
  { workspace }: Context,
  range: { skip?: number; take?: number } = {},
): Promise<PublishedNotice[]> {
  return readNotices(workspace.db, range);
}

export async function noticePage(
  context: Context,
  asked: unknown,
): Promise<Paged & { rows: PublishedNotice[] }> {
  const { paged, ...range } = pageAmong(await context.workspace.db.notice.count(), asked);
  return { ...paged, rows: await listNotices(context, range) };
}

/** As a subscriber to these indices, or the public, gets them. */
export async function audienceNoticePage(
  workspace: Workspace,
  indexIds: readonly string[],
  asked: unknown,
): Promise<Paged & { rows: PublishedNotice[] }> {
  const audience = await audienceOf(workspace, indexIds);
  const { paged, ...range } = pageAmong(
    await workspace.db.notice.count({ where: concerning(audience) }),
    asked,
  );
  return { ...paged, rows: await noticesFor(workspace.db, audience, range) };
}

export async function findNotice({ workspace }: Context, id: string): Promise<PublishedNotice> {
  const [notice] = identifier.safeParse(id).success ? await readNotices(workspace.db, { where: { id } }) : [];
  if (!notice) throw new Refusal("not-found", "No such notice has been published.");
  return notice;
}

/** Open ones first. One that comes of a decision is opened when that decision's notice goes out. */
export async function listFollowUps(
  { workspace: { db } }: Context,
  where: { closedAt?: null } = {},
): Promise<FollowUpRow[]> {
  const found = await db.followUp.findMany({
    where,
    orderBy: [{ closedAt: { sort: "desc", nulls: "first" } }, { createdAt: "asc" }],
  });
  return found.map(({ createdAt, closedAt, ...rest }) => ({
    ...rest,
    createdAt: createdAt.toISOString(),
    closedAt: closedAt?.toISOString() ?? null,
  }));
}
