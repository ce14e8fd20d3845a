import { hasEffect } from "../../events/treatment";
import { eventChangesFile } from "../../exports/event-files";
import { packBytes, packJson, type PackedBlob } from "../../ledger/blobs";
import type { CalendarDate } from "../../market/calendar-date";
import { explainChange } from "../../wording/explain-event";
import { explainReason } from "../../wording/explain-treatment";
import { whyTreatedOtherwise } from "../../wording/explain-upgrade";
import { day, lowerFirst } from "../../wording/format";
import { releasedTogether } from "../files/constituent-files";
import { describeReplaced, reissueNotices, spentReissues } from "../files/issue-notices";
import { planIssue, type IssuePlan } from "../files/plan-issue";
import { hashesByName, packDays, packReissues, type Issue } from "../files/store-issue";
import { bodyOf, standingNotices, type NoticeDraft } from "../notices/publish-notices";
import type { Workspace } from "../workspace";
import { upgradeBehind, type Proposal } from "./proposal";
import { contentOf, type SeriesTreatment } from "./stored-event";

/** All that releasing a proposal would do, short of writing its files. */
export interface TreatmentPlan {
  content: PackedBlob;
  plans: IssuePlan[];
  notices: NoticeDraft[];
}

/** Both the preview and the release call this. */
export async function planTreatment(workspace: Workspace, proposal: Proposal): Promise<TreatmentPlan> {
  const { db, blobs } = workspace;
  const { id, event, series, indices, released, rulebooks } = proposal;
  const content = packJson(contentOf(proposal));
  const position = (await db.treatment.findUnique({ where: { id } }))?.position ?? Infinity;
  const coming = { treatment: { id, releasedHash: content.hash, position } };
  const plans: IssuePlan[] = [];
  for (const family of rulebooks) {
    const dates = changedDays(proposal, family.id);
    const [from] = [...dates, ...changedDays(released, family.id)].sort();
    if (from === undefined) continue;
    const own = dates.flatMap((date) =>
      releasedTogether(family).map((index) => ({ indexId: index.id, date })),
    );
    plans.push(
      await planIssue({ ...workspace, blobs: blobs.including([content]) }, { id, family, coming, from, own }),
    );
  }

  const upgrade = upgradeBehind(proposal);
  const notice: NoticeDraft = {
    indexId: indices.find(hasEffect)?.index ?? rulebooks[0]?.id ?? "",
    reviewId: id,
    kind: "event",
    subject: id,
    title: `${series}: ${event.title}${released ? " (amended)" : ""}`,
    body: bodyOf(
      ...describeTreatment(proposal, released !== null),
      upgrade && whyTreatedOtherwise(upgrade),
      ...plans.flatMap((plan) => describeReplaced(plan)),
    ),
    supersedes: await standingNotices(db, id),
  };
  const notices = [notice];
  for (const plan of plans) {
    const reissues = await reissueNotices(db, plan, `“${event.title}”`);
    if (reissues.length === 0) notice.supersedes.push(...(await spentReissues(db, plan)));
    notices.push(...reissues);
  }
  return { content, plans, notices };
}

/** The list of changes, each changed index as it will stand on each day that it changes, and any reissues. */
export async function buildTreatmentFiles(
  workspace: Workspace,
  { event, indices }: Proposal,
  { content, plans }: TreatmentPlan,
): Promise<{ list: PackedBlob; issues: Issue[]; files: Record<string, string> }> {
  const label = { origin: `event-${event.id}`, revisionHash: content.hash, madeUp: workspace.demo };
  const issues: Issue[] = [];
  for (const plan of plans)
    issues.push({
      plan,
      own: await packDays(
        workspace,
        plan.days.filter(({ by }) => by === "own"),
        label,
      ),
      reissued: await packReissues(workspace, plan, content.hash),
    });
  const { name, bytes } = eventChangesFile(indices, label);
  const list = packBytes(bytes);
  return { list, issues, files: { [name]: list.hash, ...hashesByName(issues.flatMap(({ own }) => own)) } };
}

function changedDays(treatment: SeriesTreatment | null, indexId: string): CalendarDate[] {
  const changes = treatment?.indices.find(({ index }) => index === indexId)?.changes ?? [];
  return [...new Set(changes.map(({ effective }) => effective))];
}

function describeTreatment({ indices, decision }: SeriesTreatment, replaces: boolean): string[] {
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
  return [
    `${replaces ? "This replaces the earlier notice. " : ""}${opening}`,
    ...paragraphs,
    decision ? `By decision of the administrator: ${lowerFirst(decision.title)}.` : "",
    decision?.statement ?? "",
  ];
}
