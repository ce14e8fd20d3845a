import type { ReviewResult } from "../../engine/review-result";
import type { Ruling } from "../../engine/rulings";
import { checkData } from "../../snapshot/checks/check-data";
import type { Snapshot } from "../../snapshot/snapshot";
import type { Workspace } from "../workspace";
import { loadSnapshot } from "./compute-results";
import { loadRevision } from "./load-review";
import { latestRelease } from "./releases";

/** Adds the doubts about a result's data. They are stored with it, so the committee's vote covers what it was shown. */
export async function withChecks(
  workspace: Workspace,
  result: ReviewResult,
  snapshot: Snapshot,
  rulings: readonly Ruling[] = [],
): Promise<ReviewResult> {
  const release = await latestRelease(workspace.db, result.index, { lt: result.review });
  const last = release && (await loadRevision(workspace, release.revisionHash));
  const { securities, fx } = last?.manifest.inputs ?? {};
  const previous = last
    ? { ...(await loadSnapshot(workspace, { securities, fx })), dates: last.result.dates }
    : undefined;
  const checks = checkData({
    snapshot,
    result,
    rulings,
    previous,
    calendars: await workspace.db.calendar.findMany({ orderBy: { country: "asc" } }),
  });
  return checks.length > 0 ? { ...result, checks } : result;
}
