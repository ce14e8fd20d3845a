import type { CalendarDate } from "../../market/calendar-date";
import type { Step } from "../../market/composition";
import { actionOf } from "../../market/market-event";
import { effectiveDate } from "../../rulebook/review-calendar";
import { monthName } from "../../wording/format";
import type { SeriesTreatment } from "../events/stored-event";
import { actionsTaken } from "../reviews/actions-taken";
import { loadRevision, type Revision } from "../reviews/load-review";
import type { Workspace } from "../workspace";
import { withComingReview, withComingTreatment, type Coming } from "./coming";

export interface PlacedStep extends Step {
  /** On one day a review comes first, and then events as they were first released. */
  position: number;
}

/**
 * Everything released for an index, in the order in which it takes effect. None of it is under embargo. With
 * `from`, it starts at the review in force on that day. With `coming`, it is as it will be after that release.
 */
export async function loadTimeline(
  workspace: Workspace,
  indexId: string,
  from = "",
  coming?: Coming,
): Promise<PlacedStep[]> {
  const { db, blobs } = workspace;
  const all = withComingReview(
    await db.review.findMany({
      where: { indexId, releasedHash: { not: null } },
      orderBy: { month: "asc" },
    }),
    coming,
  );
  const reviews = all.slice(
    Math.max(
      0,
      all.findLastIndex(({ month }) => effectiveDate(month) <= from),
    ),
  );
  const steps: PlacedStep[] = [];
  const revisions = new Map<CalendarDate, Revision>();
  for (const { id, month, releasedHash } of reviews) {
    const revision = await loadRevision(workspace, releasedHash as string);
    const { rulebook, result } = revision;
    revisions.set(result.dates.effective, revision);
    const clause = rulebook.calendar.clauses.effective;
    const cause = { kind: "review", id, title: `${monthName(month)} review`, clause } as const;
    steps.push({ effective: result.dates.effective, position: 0, cause, lines: result.lines, moves: [] });
  }
  const start: CalendarDate | undefined = steps[0]?.effective;
  if (start === undefined) return [];
  for (const { releasedHash, position } of withComingTreatment(
    await db.treatment.findMany({
      where: { indexIds: { has: indexId }, lastOn: { gte: start } },
    }),
    coming,
  )) {
    const own = stepsOf(await blobs.json<SeriesTreatment>(releasedHash as string), indexId, position ?? 0);
    for (const step of own.filter(({ effective }) => effective >= start))
      steps.push(await besideReview(workspace, step, revisions.get(step.effective)));
  }
  return inOrder(steps);
}

/**
 * A review may be released after an event that takes effect on the same day. It then has an action's new shares, which
 * must not be multiplied again, and its figures are newer than any from before its cut-off.
 */
async function besideReview(
  workspace: Workspace,
  step: PlacedStep,
  review: Revision | undefined,
): Promise<PlacedStep> {
  if (review && step.dated?.isFigure && step.dated.on <= review.result.dates.cutOff)
    return { ...step, moves: step.moves.filter(({ kind }) => kind !== "update") };
  if (!review || !step.dated?.isAction) return step;
  const took = await actionsTaken(workspace, review);
  const moves = step.moves.map((move) =>
    move.kind === "action" && took({ ...move, exDate: step.effective }) ? { ...move, priceOnly: true } : move,
  );
  return { ...step, moves };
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
      dated: {
        on: event.facts.date,
        isAction: actionOf(event.facts) !== null,
        isFigure: ["shares", "free_float", "icb_change"].includes(event.facts.type),
      },
      moves: own.map(({ move }) => move),
      reserve: reserve?.effective === effective ? reserve : undefined,
    };
  });
}

export function inOrder(steps: readonly PlacedStep[]): PlacedStep[] {
  return steps.toSorted((a, b) => a.effective.localeCompare(b.effective) || a.position - b.position);
}
