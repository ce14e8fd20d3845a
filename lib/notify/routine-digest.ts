import type { Queries } from "../db/database";
import type { Audience } from "../governance/audience/audience";
import { concerning } from "../governance/audience/audience-notices";
import { pageOf, routineId } from "../governance/events/stored-event";
import type { PublishedNotice } from "../governance/notices/read-notices";
import { counted } from "../wording/format";

const NAMED = 50;

/** The one e-mail that stands for every notice of a routine list, which may have hundreds. Null for any other notice. */
export async function routineDigest(
  db: Queries,
  { kind, reviewId, publishedAt }: PublishedNotice,
  audience?: Audience,
): Promise<{ occasion: string; subject: string; text: string; path: string } | null> {
  if (kind !== "event" || !reviewId) return null;
  const at = new Date(publishedAt);
  const { list } = (await db.treatmentRelease.findFirst({ where: { treatmentId: reviewId, at } })) ?? {};
  if (!list) return null;
  const where = { kind, publishedAt: at, ...(audience && concerning(audience)) };
  const count = await db.notice.count({ where });
  const notices = await db.notice.findMany({
    where,
    orderBy: { place: "asc" },
    select: { title: true },
    take: NAMED,
  });
  const lines = [
    ...notices.map(({ title }) => title),
    ...(count > NAMED ? [`and ${count - NAMED} more`] : []),
  ];
  return {
    occasion: `list ${list}`,
    subject: `Routine list ${list} has been released, with ${counted(count, "notice")}`,
    text: lines.join("\n"),
    path: pageOf(routineId(list)),
  };
}
