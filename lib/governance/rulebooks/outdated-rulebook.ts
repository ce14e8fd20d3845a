import { canonicalJson } from "../../ledger/hash";
import type { Review } from "../reviews/load-review";
import { OPEN_STATES } from "../reviews/standing";
import type { Workspace } from "../workspace";
import { currentRulebook } from "./current-rulebook";

export async function hasOutdatedRulebook(workspace: Workspace, review: Review): Promise<boolean> {
  if (!OPEN_STATES.includes(review.state)) return false;
  const due = await currentRulebook(workspace, review.indexId, review.result.dates.effective);
  // A version that was stored without its zone is the same rules.
  return canonicalJson(due) !== canonicalJson({ ...review.rulebook, zone: due.zone });
}
