import { cutIndex } from "../../engine/sub-indices/cut-index";
import { hasEffect } from "../../events/treatment";
import { weighAt } from "../../events/valuation";
import { businessDays } from "../../events/business-days";
import { eventChangesFile } from "../../exports/event-files";
import type { BuiltFile } from "../../exports/review-files";
import { compositionOn } from "../../market/composition";
import { companionsOf } from "../../rulebook/companions";
import { explainChange } from "../../wording/explain-event";
import { explainReason } from "../../wording/explain-treatment";
import { day, lowerFirst } from "../../wording/format";
import { closesOn } from "../daily-data/closes-on";
import { perform } from "../perform";
import { inOrder, loadTimeline, stepsOf } from "../timeline/load-timeline";
import { membershipOf, writeMembership } from "../timeline/write-membership";
import type { Workspace } from "../workspace";
import type { SeriesTreatment } from "./stored-event";
import type { Proposal } from "./proposal";

/** The list of changes, and each changed index as it will stand on each day that it changes. */
export async function buildTreatmentFiles(
  workspace: Workspace,
  proposal: Proposal,
  revisionHash: string,
  position: number,
): Promise<BuiltFile[]> {
  const { event, indices, rulebooks } = proposal;
  const label = { origin: `event-${event.id}`, revisionHash, madeUp: workspace.demo };
  const files = [eventChangesFile(indices, label)];
  for (const { index, changes } of indices) {
    const rulebook = rulebooks.find(({ id }) => id === index);
    const dates = [...new Set(changes.map(({ effective }) => effective))];
    if (!rulebook || !dates[0]) continue;
    const others = (await loadTimeline(workspace, index, dates[0])).filter(
      ({ cause }) => cause.kind !== "event" || cause.id !== String(event.id),
    );
    const steps = inOrder([...others, ...stepsOf(proposal, index, position)]);
    for (const date of dates) {
      const lines = weighAt(
        compositionOn(steps, date).values(),
        await closesOn(workspace, businessDays(date, -1)),
      );
      // Any uncapped index is released with it.
      for (const { id } of [rulebook, ...companionsOf(rulebook)]) {
        const own = id === index ? lines : cutIndex(lines, { base: id }, rulebook);
        for (const format of ["csv", "xlsx"] as const)
          files.push(
            await perform(
              { workspace },
              writeMembership,
              ...membershipOf(own, { index: id, date, format, label }),
            ),
          );
      }
    }
  }
  return files;
}

export function treatmentNotice(
  { event, series, indices, decision }: SeriesTreatment,
  replaces: boolean,
): { title: string; body: string } {
  const paragraphs = indices
    .filter(({ changes, reserve }) => changes.length > 0 || reserve)
    .map(({ name, changes, reasons }) =>
      [
        name,
        ...changes.map(
          (change) =>
            `${day(change.effective)}: ${change.name}. ${explainChange(change)}, rule ${change.clause}.`,
        ),
        ...reasons
          .filter(({ kind }) => ["vacancy", "refilled", "off-reserve", "clock", "recapped"].includes(kind))
          .map((reason) => `${explainReason(reason)}.`),
      ].join("\n"),
    );
  const opening = indices.some(hasEffect)
    ? "Each change is made before the open on the day given."
    : "No index of the series changes.";
  return {
    title: `${series}: ${event.title}${replaces ? " (amended)" : ""}`,
    body: [
      `${replaces ? "This replaces the earlier notice. " : ""}${opening}`,
      ...paragraphs,
      ...(decision ? [`By decision of the administrator: ${lowerFirst(decision.title)}.`] : []),
    ].join("\n\n"),
  };
}
