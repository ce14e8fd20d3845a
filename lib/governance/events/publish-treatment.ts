import type { Queries } from "../../db/database";
import { hasEffect } from "../../events/treatment";
import { eventChangesFile, type FileLabel } from "../../exports/event-files";
import { packBytes, packJson, type PackedBlob } from "../../ledger/blobs";
import { canonicalJson, sha256 } from "../../ledger/hash";
import type { CalendarDate } from "../../market/calendar-date";
import { explainChange } from "../../wording/explain-event";
import { explainReason } from "../../wording/explain-treatment";
import { whyTreatedOtherwise } from "../../wording/explain-upgrade";
import { day, lowerFirst } from "../../wording/format";
import { releasedTogether } from "../files/constituent-files";
import { describeReplaced, reissueNotices, spentReissues } from "../files/issue-notices";
import { planIssue, type IssuePlan } from "../files/plan-issue";
import { hashesByName, packDays, packReissues, type Issue } from "../files/store-issue";
import { about, textOf, type Paragraph } from "../notices/notice-parts";
import { standingNotices, type NoticeDraft } from "../notices/publish-notices";
import type { Workspace } from "../workspace";
import { upgradeBehind, type Proposal } from "./proposal";
import { contentOf, routineId, type SeriesTreatment } from "./stored-event";

/** All that releasing some proposals would do, short of writing their files. */
export interface TreatmentPlan {
  rows: { proposal: Proposal; content: PackedBlob }[];
  plans: IssuePlan[];
  notices: NoticeDraft[];
  /** For the constituent files, which all the rows share. */
  label: FileLabel;
}

/** A treatment with the files that its release lists. */
export interface BuiltTreatment {
  proposal: Proposal;
  content: PackedBlob;
  list: PackedBlob;
  files: Record<string, string>;
}

/**
 * Both the preview and the release call this, for one proposal or for the rows of a routine list. Each has a notice
 * of its own, so that each can be amended alone, but an index's files are planned once for all of them.
 */
export async function planTreatments(
  workspace: Workspace,
  proposals: readonly Proposal[],
  list?: number,
): Promise<TreatmentPlan> {
  const { db, blobs } = workspace;
  const rows = proposals.map((proposal) => ({ proposal, content: packJson(contentOf(proposal)) }));
  const stored = await db.treatment.findMany({ where: { id: { in: proposals.map(({ id }) => id) } } });
  const treatments = rows.map(({ proposal: { id }, content }) => ({
    id,
    releasedHash: content.hash,
    position: stored.find((row) => row.id === id)?.position ?? Infinity,
  }));
  const { id, cause, ...label } = nameOfRelease(rows, list);
  const reading = { ...workspace, blobs: blobs.including(rows.map(({ content }) => content)) };

  const plans: IssuePlan[] = [];
  const told = new Map<IssuePlan, Proposal | undefined>();
  const families = new Map(
    proposals.flatMap(({ rulebooks }) => rulebooks.map((own) => [own.id, own] as const)),
  );
  for (const family of families.values()) {
    const dates = [...new Set(proposals.flatMap((proposal) => changedDays(proposal, family.id)))];
    const [from] = [
      ...dates,
      ...proposals.flatMap(({ released }) => changedDays(released, family.id)),
    ].sort();
    if (from === undefined) continue;
    const own = dates.flatMap((date) =>
      releasedTogether(family).map((index) => ({ indexId: index.id, date })),
    );
    const plan = await planIssue(reading, { id, family, coming: { treatments }, from, own });
    plans.push(plan);
    // What happens to an index's files is told once, with the last row that changes that index.
    told.set(
      plan,
      proposals.findLast((proposal) => changedDays(proposal, family.id).length > 0) ?? proposals[0],
    );
  }

  const notices: NoticeDraft[] = [];
  for (const proposal of proposals) {
    const own = plans.filter((plan) => told.get(plan) === proposal);
    const notice = await noticeOf(db, proposal, own, list);
    notices.push(notice);
    for (const plan of own) {
      const reissues = await reissueNotices(db, plan, cause);
      if (reissues.length === 0) notice.supersedes.push(...(await spentReissues(db, plan)));
      notices.push(...reissues.map((draft) => (list ? { ...draft, reviewId: undefined } : draft)));
    }
  }
  return { rows, plans, notices, label: { ...label, madeUp: workspace.demo } };
}

function nameOfRelease(
  rows: TreatmentPlan["rows"],
  list: number | undefined,
): Record<"id" | "cause" | "origin" | "revisionHash", string> {
  if (list !== undefined) {
    const revisionHash = sha256(canonicalJson(rows.map(({ content }) => content.hash)));
    return { id: routineId(list), cause: `routine list ${list}`, origin: `routine-${list}`, revisionHash };
  }
  const [{ proposal, content }] = rows as [TreatmentPlan["rows"][number]];
  const { id, event } = proposal;
  return { id, cause: `“${event.title}”`, origin: `event-${event.id}`, revisionHash: content.hash };
}

async function noticeOf(
  db: Queries,
  proposal: Proposal,
  plans: readonly IssuePlan[],
  list: number | undefined,
): Promise<NoticeDraft> {
  const { id, event, series, indices, released, rulebooks } = proposal;
  const upgrade = upgradeBehind(proposal);
  const replaced = plans.flatMap((plan) => describeReplaced(plan));
  return {
    indexId: indices.find(hasEffect)?.index ?? rulebooks[0]?.id ?? "",
    reviewId: id,
    kind: "event",
    subject: id,
    title: `${series}: ${event.title}${released ? " (amended)" : ""}`,
    // That nothing changes is news to every index of the series.
    alsoConcerns: indices.some(hasEffect) ? [] : rulebooks.map((own) => own.id),
    ...textOf(
      ...describeTreatment(proposal, released !== null),
      upgrade && whyTreatedOtherwise(upgrade),
      list !== undefined &&
        replaced.length > 0 &&
        `The files below have every change on routine list ${list}.`,
      ...replaced,
    ),
    supersedes: released ? await standingNotices(db, id) : [],
  };
}

/** Each row's list of changes, each changed index as it will stand on each day that it changes, and any reissues. */
export async function buildTreatmentFiles(
  workspace: Workspace,
  { rows, plans, label }: TreatmentPlan,
): Promise<{ built: BuiltTreatment[]; issues: Issue[] }> {
  const issues: Issue[] = [];
  for (const plan of plans)
    issues.push({
      plan,
      own: await packDays(
        workspace,
        plan.days.filter(({ by }) => by === "own"),
        label,
      ),
      reissued: await packReissues(workspace, plan, label.revisionHash),
    });
  const built = rows.map(({ proposal, content }): BuiltTreatment => {
    const origin = `event-${proposal.event.id}`;
    const { name, bytes } = eventChangesFile(proposal.indices, {
      ...label,
      origin,
      revisionHash: content.hash,
    });
    const list = packBytes(bytes);
    const days = issues.flatMap(({ plan, own }) =>
      own.filter(({ date }) => changedDays(proposal, plan.releasing.family.id).includes(date)),
    );
    return { proposal, content, list, files: { [name]: list.hash, ...hashesByName(days) } };
  });
  return { built, issues };
}

function changedDays(treatment: SeriesTreatment | null, indexId: string): CalendarDate[] {
  const changes = treatment?.indices.find(({ index }) => index === indexId)?.changes ?? [];
  return [...new Set(changes.map(({ effective }) => effective))];
}

function describeTreatment({ indices, decision, rulebooks }: Proposal, replaces: boolean): Paragraph[] {
  const sharing = (index: string): string[] =>
    rulebooks.flatMap((own) => (own.id === index ? releasedTogether(own).map(({ id }) => id) : []));
  const paragraphs = indices
    .filter(({ changes, reserve }) => changes.length > 0 || reserve)
    .map(({ index, name, changes, reasons }) =>
      about(
        sharing(index),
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
      ),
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
