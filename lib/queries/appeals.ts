import { z } from "zod";
import type { BuiltFile } from "../exports/review-files";
import { describeMatter } from "../governance/appeals/describe-matter";
import { matterOf } from "../governance/appeals/matter";
import { tookPart } from "../governance/appeals/took-part";
import { identifier, parseInput } from "../governance/fields";
import { Refusal } from "../governance/refusal";
import { may } from "../governance/roles";
import { everyRulebook } from "../governance/rulebooks/current-rulebook";
import { readClocks } from "../governance/rulebooks/today";
import type { Workspace } from "../governance/workspace";
import type { CalendarDate } from "../market/calendar-date";
import { monthName } from "../wording/format";
import { listPeople } from "./people";
import { readRemarks, type RemarkRow } from "./reviews/remarks";

export interface AppealRow extends Record<
  "id" | "kind" | "reviewId" | "appellant" | "standing" | "organisations" | "grounds" | "receivedOn",
  string
> {
  handler: { id: string; name: string } | null;
  decision: { outcome: string; resolution: string | null; at: string } | null;
  matter: { title: string; href: string };
  documents: RemarkRow[];
  /** Those who took no part in what it is about. */
  independent: [id: string, name: string][];
}

/** The reviews that someone outside could have an appeal or a complaint about, newest first. */
export async function publishedReviews(workspace: Workspace): Promise<[id: string, title: string][]> {
  const names = new Map((await everyRulebook(workspace)).map(({ id, name }) => [id, name]));
  const reviews = await workspace.db.review.findMany({
    where: { publications: { some: {} } },
    orderBy: [{ month: "desc" }, { id: "asc" }],
  });
  return reviews.map(({ id, indexId, month }) => [
    id,
    `${names.get(indexId) ?? indexId}, ${monthName(month)}`,
  ]);
}

export async function listAppeals(workspace: Workspace): Promise<AppealRow[]> {
  const people = (await listPeople(workspace)).filter((person) => person.active && may(person, "handle"));
  const appeals = await workspace.db.appeal.findMany({
    include: { handler: true },
    orderBy: [{ decidedAt: { sort: "desc", nulls: "first" } }, { receivedOn: "asc" }],
  });
  const rows: AppealRow[] = [];
  for (const { handler, outcome, resolution, decidedAt, ...appeal } of appeals) {
    const involved = outcome ? null : await tookPart(workspace.db, appeal.reviewId);
    rows.push({
      ...appeal,
      matter: await describeMatter(workspace, appeal.indexId, matterOf(appeal.reviewId)),
      documents: await readRemarks({ workspace }, { subjectId: appeal.id }),
      handler: handler && { id: handler.id, name: handler.name },
      decision: outcome && decidedAt ? { outcome, resolution, at: decidedAt.toISOString() } : null,
      independent: people.filter(({ id }) => involved?.has(id) === false).map(({ id, name }) => [id, name]),
    });
  }
  return rows;
}

/** Newest first. */
export async function proposedChanges(workspace: Workspace): Promise<[id: string, title: string][]> {
  const names = new Map((await everyRulebook(workspace)).map(({ id, name }) => [id, name]));
  const changes = await workspace.db.ruleChange.findMany({
    select: { id: true, indexId: true, title: true },
    orderBy: { proposedAt: "desc" },
  });
  return changes.map(({ id, indexId, title }) => [id, `${names.get(indexId) ?? indexId}: ${title}`]);
}

export async function appealDocument({ db, blobs }: Workspace, id: unknown): Promise<BuiltFile> {
  const remark = await db.remark.findUnique({ where: parseInput(z.object({ id: identifier }), { id }) });
  if (!remark?.fileName || !remark.fileHash || !(await db.appeal.count({ where: { id: remark.subjectId } })))
    throw new Refusal("not-found", "There is no such document.");
  return { name: remark.fileName, bytes: await blobs.bytes(remark.fileHash) };
}

/** The day that has begun in every series about which anyone could complain. */
export async function todayOfPublished(workspace: Workspace): Promise<CalendarDate> {
  const { todayOf, earliest } = await readClocks(workspace);
  const reviews = await workspace.db.review.findMany({
    where: { publications: { some: {} } },
    select: { series: true },
  });
  return reviews.map(({ series }) => todayOf(series)).sort()[0] ?? earliest;
}
