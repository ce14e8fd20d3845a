import { openingId, type Opening } from "../../history/opening";
import { reissueNotices } from "../files/issue-notices";
import { planIssue, type IssuePlan } from "../files/plan-issue";
import type { NoticeDraft } from "../notices/publish-notices";
import { currentRulebook } from "../rulebooks/current-rulebook";
import type { Workspace } from "../workspace";

/**
 * An opening changes nothing that the market holds, so it has no notice and no file. A correction may make the files of
 * later events wrong, and those are reissued. Both the preview and the release call this.
 */
export async function planOpening(
  workspace: Workspace,
  hash: string,
): Promise<{ plan: IssuePlan; notices: NoticeDraft[] }> {
  const { indexId, month } = await workspace.blobs.json<Opening>(hash);
  const id = openingId(indexId);
  const plan = await planIssue(workspace, {
    id,
    family: await currentRulebook(workspace, indexId),
    coming: { review: { id, month, releasedHash: hash, opening: true } },
    from: "",
    own: [],
  });
  return { plan, notices: await reissueNotices(workspace.db, plan, "a correction of the index's opening") };
}
