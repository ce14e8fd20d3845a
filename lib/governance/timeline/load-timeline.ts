import type { CalendarDate } from "../../market/calendar-date";
import type { Step } from "../../market/composition";
import { effectiveDate } from "../../rulebook/review-calendar";
import { monthName } from "../../wording/format";
import type { SeriesTreatment } from "../events/stored-event";
import { loadRevision } from "../reviews/load-review";
import type { Workspace } from "../workspace";

export interface PlacedStep extends Step {
  /** On one day a review comes first, and then events as they were first released. */
  position: number;
}

/**
 * Everything released for an index, in the order in which it takes effect. None of it is under embargo. With
 * `from`, it starts at the review in force on that day.
 */
export async function loadTimeline(workspace: Workspace, indexId: string, from = ""): Promise<PlacedStep[]> {
  const { db, blobs } = workspace;
  const all = await db.review.findMany({
    where: { indexId, releasedHash: { not: null } },
    orderBy: { month: "asc" },
  });
  const reviews = all.slice(
    Math.max(
      0,
      all.findLastIndex(({ month }) => effectiveDate(month) <= from),
    ),
  );
  const steps: PlacedStep[] = [];
  for (const { id, month, releasedHash } of reviews) {
    const { rulebook, result } = await loadRevision(workspace, releasedHash as string);
    const clause = rulebook.calendar.clauses.effective;
    const cause = { kind: "review", id, title: `${monthName(month)} review`, clause } as const;
    steps.push({ effective: result.dates.effective, position: 0, cause, lines: result.lines, moves: [] });
  }
  const start: CalendarDate | undefined = steps[0]?.effective;
  if (start === undefined) return [];
  for (const { releasedHash, position } of await db.treatment.findMany({
    where: { indexIds: { has: indexId }, lastOn: { gte: start } },
  })) {
    const own = stepsOf(await blobs.json<SeriesTreatment>(releasedHash as string), indexId, position ?? 0);
    steps.push(...own.filter(({ effective }) => effective >= start));
  }
  return inOrder(steps);
}

export function stepsOf(
  { event, indices }: SeriesTreatment,
  indexId: string,
  position: number,
): PlacedStep[] {
  const { changes = [], reserve, reasons = [] } = indices.find(({ index }) => index === indexId) ?? {};
  const dates = new Set([...changes, ...(reserve ? [reserve] : [])].map(({ effective }) => effective));
  return [...dates].map((effective) => {
    const own = changes.filter((change) => change.effective === effective);
    const clause = (own[0] ?? reasons.at(-1))?.clause ?? "";
    return {
      effective,
      position,
      cause: { kind: "event", id: String(event.id), title: event.title, clause },
      moves: own.map(({ move }) => move),
      reserve: reserve?.effective === effective ? reserve : undefined,
    };
  });
}

export function inOrder(steps: readonly PlacedStep[]): PlacedStep[] {
  return steps.toSorted((a, b) => a.effective.localeCompare(b.effective) || a.position - b.position);
}
