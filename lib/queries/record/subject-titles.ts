import { eventOfTreatment } from "../../governance/events/stored-event";
import type { Workspace } from "../../governance/workspace";
import type { Rulebook } from "../../rulebook/rulebook";
import { monthName } from "../../wording/format";

/** Names whatever stands in an entry's `reviewId`. This heeds no embargo. */
export async function subjectTitles(
  { db }: Workspace,
  rulebooks: readonly Rulebook[],
): Promise<(subjectId: string | null) => string | null> {
  const names = new Map(rulebooks.map(({ id, name }) => [id, name]));
  const reviews = await db.review.findMany({ select: { id: true, indexId: true, month: true } });
  const motions = await db.motion.findMany({
    where: { kind: { notIn: ["review", "event"] } },
    select: { subjectId: true, title: true },
    orderBy: { number: "asc" },
  });
  const titles = new Map([
    ...motions.map(({ subjectId, title }) => [subjectId, title] as const),
    ...reviews.map(
      ({ id, indexId, month }) => [id, `${names.get(indexId) ?? indexId}, ${monthName(month)}`] as const,
    ),
  ]);
  return (id) => {
    const event = eventOfTreatment(id ?? "");
    return event === null ? (titles.get(id ?? "") ?? null) : `Event ${event}`;
  };
}
