import { suppose, type Supposition } from "../../analysis/scenario";
import type { Task } from "../../compute/task";
import type { ReviewInput } from "../../engine/review-input";
import type { ReviewResult } from "../../engine/review-result";
import { runReview } from "../../engine/run-review";
import { applyPatch, makePatch, type Patch } from "../../ledger/patch";
import { engineData } from "../../snapshot/snapshot";
import { perform } from "../perform";
import type { Workspace } from "../workspace";
import type { Revision } from "./revision";
import { loadSnapshot } from "./load-snapshot";
import type { Manifest } from "./manifest";
import { isLargeReview, wholeResult } from "./run-engine";

interface Variant extends Pick<Manifest, "month" | "inputs" | "rulesOnly"> {
  changes: Partial<ReviewInput> & Pick<ReviewInput, "rulebook">;
  suppositions: readonly Supposition[];
}

/** Only what differs from the stored result leaves the thread, because the whole would take seconds to hand over. */
export const runVariant: Task<Variant, Patch | undefined> = {
  name: "run-variant",
  lane: "engine",
  isLong: isLargeReview,
  async run({ month, inputs, rulesOnly, changes, suppositions }, tools) {
    const input = { review: month, ...engineData(await loadSnapshot(tools, inputs)), ...changes };
    const result = runReview(suppositions.length > 0 ? suppose(input, suppositions) : input);
    return makePatch((await wholeResult(tools, rulesOnly)).result, result);
  },
};

/** For an index that has no review to start from. */
export const runAfresh: Task<ReviewInput, ReviewResult> = {
  name: "run-afresh",
  lane: "engine",
  isLong: ({ securities }) => securities.lines.length > 1000,
  run: (input) => runReview(input),
};

/** A revision's rules and data, without its decisions, run again with changes. It is neither checked nor stored. */
export async function runOtherwise(
  workspace: Workspace,
  { manifest: { month, inputs, rulesOnly: hash }, rulebook, rulesOnly }: Revision,
  changes: Partial<ReviewInput>,
  suppositions: readonly Supposition[] = [],
): Promise<ReviewResult> {
  const variant = { month, inputs, rulesOnly: hash, changes: { rulebook, ...changes }, suppositions };
  const patch = await perform({ workspace }, runVariant, variant);
  return patch === undefined ? rulesOnly : (applyPatch(rulesOnly, patch) as ReviewResult);
}
