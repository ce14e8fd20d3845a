import { sha256 } from "../../ledger/hash";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Context } from "../command";
import { Refusal, refuseIf } from "../refusal";
import type { Workspace } from "../workspace";
import { draftLevels, type Draft } from "./draft-levels";
import { holdsOn, whyHeld } from "./holds";
import { managedFamily, latestPublication, type LevelPublication } from "./publications";

/** The published days, calculated again from the inputs as they are now. */
export interface Recalculation extends Draft {
  last: LevelPublication;
  /** What the committee votes on. Loading later days leaves it as it is. */
  hash: string;
}

/** The subject is the publication that is restated, so an interest in it holds until another follows it. */
export function recalculationSubject({ indexId, number }: LevelPublication): string {
  return `levels:${indexId}:${number}`;
}

/** Null if the inputs still give every published figure. */
export async function dueRecalculation(workspace: Workspace, indexId: string): Promise<Recalculation | null> {
  const last = await latestPublication(workspace.db, indexId);
  if (!last) return null;
  const draft = await draftLevels(workspace, indexId, { through: last.through });
  if (draft.restated.dates.length === 0) return null;
  return { ...draft, last, hash: sha256(`${last.seriesHash} ${draft.series.seriesHash}`) };
}

/** For a command, which names the recalculation that its author was looking at. */
export async function requireRecalculation(
  context: Context,
  indexId: string,
  hash: string,
): Promise<Recalculation & { family: Rulebook }> {
  const family = await managedFamily(context, indexId);
  const due = await dueRecalculation(context.workspace, family.id);
  if (!due) throw new Refusal("conflict", `No recalculation of ${family.name} is due.`);
  if (due.hash !== hash)
    throw new Refusal("conflict", "The inputs have changed since. Check the recalculation again.");
  const { from, through } = due.last;
  refuseIf(whyHeld(await holdsOn(context.workspace, family.id, through, from), through));
  return { ...due, family };
}
