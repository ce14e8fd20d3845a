import type { Step } from "../../market/composition";
import { monthName } from "../../wording/format";
import { loadRevision } from "../reviews/load-review";
import type { Workspace } from "../workspace";

/** Everything released for an index, in the order in which it takes effect. None of it is under embargo. */
export async function loadTimeline(workspace: Workspace, indexId: string): Promise<Step[]> {
  const reviews = await workspace.db.review.findMany({
    where: { indexId, releasedHash: { not: null } },
    orderBy: { month: "asc" },
  });
  const steps: Step[] = [];
  for (const { id, month, releasedHash } of reviews) {
    const { rulebook, result } = await loadRevision(workspace, releasedHash as string);
    const clause = rulebook.calendar.clauses.effective;
    const cause = { kind: "review", id, title: `${monthName(month)} review`, clause } as const;
    steps.push({ effective: result.dates.effective, cause, lines: result.lines, moves: [] });
  }
  return steps;
}
