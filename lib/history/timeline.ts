import { isSubset } from "../events/event-case";
import type { DeterminedReview } from "../events/index-state";
import { applyStep, idOf, type HeldLine, type Move, type Step } from "../market/composition";
import { monthName } from "../wording/format";
import { besideReview } from "./advance";
import { compareOccasions, type Occasion } from "./agenda";
import type { EventStep, IndexRecord } from "./index-record";
import { openingTitle } from "./opening";

type Recorded = Pick<IndexRecord, "reviews" | "steps">;

/** An index's released reviews and events, in the order in which they take effect. Levels and files all read this. */
export function timelineOf({ reviews, steps }: Recorded): (Step | EventStep)[] {
  const occasions = [
    ...reviews.flatMap((review) =>
      review.released ? ({ kind: "review", day: review.result.dates.effective, review } as const) : [],
    ),
    ...steps.map((step) => ({ kind: "settled", day: step.effective, step }) as const),
  ] satisfies Occasion[];
  let inForce: DeterminedReview | undefined;
  return occasions.sort(compareOccasions).flatMap((occasion): Step | [] => {
    if (occasion.kind === "settled") return besideReview(occasion.step, inForce) ?? [];
    const { id, clause, result, opening } = (inForce = occasion.review);
    const start = { effective: occasion.day, lines: result.lines, moves: [] };
    if (opening)
      return { ...start, opening, cause: { kind: "opening", id, title: openingTitle(occasion.day), clause } };
    const cause = { kind: "review", id, title: `${monthName(result.review)} review`, clause } as const;
    return { ...start, cause };
  });
}

/**
 * The steps of one event, less whatever in them changes nothing where it stands. A later review may have taken in a
 * change that was released for its own day, and the release is then idle, but not wrong.
 */
export function activeSteps({ reviews, steps }: Recorded, eventId: number): EventStep[] {
  const held = new Map<string, HeldLine>();
  const active: EventStep[] = [];
  const months = reviews.map(({ result }) => result.review);
  let month = "";
  for (const step of timelineOf({
    reviews: reviews.map((review) => ({ ...review, released: true })),
    steps,
  })) {
    if (step.lines) month = months.shift() ?? "";
    if (!("eventId" in step) || step.eventId !== eventId) {
      applyStep(held, step);
      continue;
    }
    const moves = step.moves.filter((move) => {
      const changes = wouldChange(held.get(idOf(move)), move);
      applyStep(held, { effective: step.effective, moves: [move] });
      return changes;
    });
    const reserve = step.reserve && step.reserve.review >= month ? step.reserve : undefined;
    if (moves.length > 0 || reserve) active.push({ ...step, moves, reserve });
  }
  return active;
}

function wouldChange(line: HeldLine | undefined, move: Move): boolean {
  if (!line) return move.kind === "add";
  return move.kind === "update"
    ? !isSubset({ ...move.figures, price: line.price }, line)
    : move.kind !== "add";
}
