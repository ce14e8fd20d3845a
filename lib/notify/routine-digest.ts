import type { Queries } from "../db/database";
import { pageOf, routineId } from "../governance/events/stored-event";
import type { PublishedNotice } from "../governance/notices/read-notices";
import { counted } from "../wording/format";
import { mailBody } from "./readers";

const NAMED = 50;

/** The one e-mail that stands for every notice of a routine list, which may have hundreds. Null for any other notice. */
export async function routineDigest(
  db: Queries,
  { kind, reviewId, publishedAt }: PublishedNotice,
  address: string,
): Promise<{ occasion: string; subject: string; body: string } | null> {
  if (kind !== "event" || !reviewId) return null;
  const at = new Date(publishedAt);
  const { list } = (await db.treatmentRelease.findFirst({ where: { treatmentId: reviewId, at } })) ?? {};
  if (!list) return null;
  const count = await db.treatmentRelease.count({ where: { list } });
  const notices = await db.notice.findMany({
    where: { kind, publishedAt: at },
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
    body: mailBody(lines.join("\n"), pageOf(routineId(list)), address),
  };
}
