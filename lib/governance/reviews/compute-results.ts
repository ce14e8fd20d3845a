import type { Override } from "../../engine/review-input";
import type { Ruling } from "../../engine/rulings";
import type { ReviewResult } from "../../engine/review-result";
import { runReview } from "../../engine/run-review";
import type { Month } from "../../market/calendar-date";
import { decodeVolumes } from "../../market/volume-history";
import type { Rulebook } from "../../rulebook/rulebook";
import { blockingProblems } from "../../snapshot/blocking-problems";
import { CARRIED_NAMES, INPUT_NAMES } from "../../snapshot/inputs";
import { engineData, type Snapshot, type Tables } from "../../snapshot/snapshot";
import { counted } from "../../wording/format";
import { Refusal } from "../refusal";
import type { Workspace } from "../workspace";
import type { Inputs } from "./manifest";

/** The decisions that move a result. */
export interface Departures {
  overrides?: readonly Override[];
  rulings?: readonly Ruling[];
}

/** The tables that a revision's inputs name. `fresh` holds those that are not stored yet. */
export async function loadSnapshot(
  { blobs }: Pick<Workspace, "blobs">,
  inputs: Inputs,
  fresh: Tables = {},
): Promise<Snapshot> {
  const tables: Record<string, object> = {};
  for (const name of [...INPUT_NAMES, ...CARRIED_NAMES]) {
    const input = inputs[name];
    if (input)
      tables[name] =
        fresh[name] ??
        (await (name === "volumes" ? blobs.decoded(input.table, decodeVolumes) : blobs.json(input.table)));
  }
  // A review cannot be opened without securities.
  return tables as Snapshot;
}

/** Runs the engine, and refuses a result that the data or the decisions make invalid. */
export function decidedResult(
  rulebook: Rulebook,
  month: Month,
  snapshot: Snapshot,
  departures: Departures,
): ReviewResult {
  const result = runReview({ rulebook, review: month, ...engineData(snapshot), ...departures });
  const problems = blockingProblems(result, snapshot);
  if (problems.length === 0) return result;
  throw new Refusal(
    "invalid",
    `The review cannot run: ${counted(problems.length, "problem")}. Nothing was changed.`,
    problems,
  );
}

/**
 * Only ever shown for comparison, so it is not refused: a company that was forced out may well have no capping
 * price, and its cut-off price then stands in.
 */
export function rulesOnlyResult(rulebook: Rulebook, month: Month, snapshot: Snapshot): ReviewResult {
  return runReview({ rulebook, review: month, ...engineData(snapshot) });
}
