import type { Context } from "../../governance/command";
import { readCommittee, seriesOf } from "../../governance/committees/committee";
import { recalculationSubject } from "../../governance/levels/recalculation";
import { admits } from "../../governance/reviews/embargo";
import { readingsOf, type Readings } from "../reviews/readings";
import type { LevelView } from "./level-view";
import { dueView, type DueView } from "./versions-view";

/** How restated levels reach a person. Anyone can tell that a recalculation is due, but only insiders see its figures. */
export async function admittedDue(
  context: Context,
  view: LevelView,
): Promise<(DueView & { readings: Readings }) | "embargoed" | null> {
  const { workspace } = context;
  const due = await dueView(workspace, view);
  if (!due) return null;
  const committee = await readCommittee(workspace.db, seriesOf(view.family));
  const subjectId = recalculationSubject(view.publication);
  if (!(await admits(context, { committee, subjectId, hash: due.hash }, "Read the recalculated levels")))
    return "embargoed";
  return { ...due, readings: await readingsOf(workspace.db, [subjectId]) };
}
