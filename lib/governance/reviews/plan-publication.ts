import type { CalendarDate } from "../../market/calendar-date";
import { upgradeForNotice } from "../../wording/explain-upgrade";
import { monthName } from "../../wording/format";
import { performOnce } from "../derive";
import { decisionNotices } from "../discretion/consequences";
import { releasedTogether } from "../files/constituent-files";
import { describeReplaced, reissueNotices, spentReissues } from "../files/issue-notices";
import { planIssue, type IssuePlan } from "../files/plan-issue";
import type { Paragraph } from "../notices/notice-parts";
import { standingNotices, type NoticeDraft } from "../notices/publish-notices";
import type { Workspace } from "../workspace";
import { comparePublications } from "./compare-publications";
import { INDICATIVE } from "./file-prefixes";
import type { Review } from "./load-review";
import type { Manifest } from "./manifest";
import { publicationNotice } from "./publication-notice";
import type { PublicationKind } from "./standing";
import { upgradesBetween } from "./upgrade-review";

/** All that publishing a revision would do, short of writing its files. */
export interface PublicationPlan {
  kind: PublicationKind;
  /** Null for an announcement, which changes no index. */
  plan: IssuePlan | null;
  /** The review's own comes first. */
  notices: [NoticeDraft, ...NoticeDraft[]];
}

/** With `revisableUntil` it is an announcement. Both the preview and the publication call this. */
export async function planPublication(
  workspace: Workspace,
  review: Review,
  revisableUntil: CalendarDate | null,
): Promise<PublicationPlan> {
  const { db } = workspace;
  const { id, indexId, month, releasedHash, manifest } = review;
  const kind = revisableUntil
    ? "announcement"
    : releasedHash
      ? (manifest.amends?.kind ?? "amendment")
      : "release";
  const plan = revisableUntil ? null : await planFiles(workspace, review);
  const differences = [
    ...(await againstLastPublication(workspace, review)),
    ...(plan ? describeReplaced(plan, ({ releasedBy, reissued }) => releasedBy === id && !reissued) : []),
  ];
  const reissues = plan
    ? await reissueNotices(
        db,
        plan,
        `${releasedHash ? "a new revision of " : ""}the ${monthName(month)} review`,
      )
    : [];
  const own = {
    indexId,
    reviewId: id,
    kind,
    subject: id,
    ...publicationNotice(review, kind, revisableUntil, differences),
    supersedes: [
      ...(await standingNotices(db, id)),
      ...(plan && reissues.length === 0 ? await spentReissues(db, plan) : []),
    ],
  };
  return { kind, plan, notices: [own, ...(await decisionNotices(db, review)), ...reissues] };
}

function planFiles(
  workspace: Workspace,
  { id, month, revisionHash, rulebook: family, result }: Review,
): Promise<IssuePlan> {
  const date = result.dates.effective;
  const own = releasedTogether(family).map(({ id: indexId }) => ({ indexId, date }));
  return planIssue(workspace, {
    id,
    family,
    from: date,
    own,
    coming: { review: { id, month, releasedHash: revisionHash } },
  });
}

async function againstLastPublication(
  workspace: Workspace,
  { publications, revisionHash, manifest, result }: Review,
): Promise<Paragraph[]> {
  const { amends } = manifest;
  const last = publications.at(-1);
  if (!last || last.revisionHash === revisionHash) return [];
  const prefix = last.kind === "announcement" ? INDICATIVE : "";
  const files = await workspace.db.releasedFile.findMany({
    where: { revisionHash: last.revisionHash, file: { startsWith: prefix, endsWith: ".csv" } },
    orderBy: { file: "asc" },
  });
  const earlier = Object.fromEntries(files.map(({ file, hash }) => [file.slice(prefix.length), hash]));
  const replaced = await workspace.blobs.json<Manifest>(last.revisionHash);
  return [
    // An amendment stays in the manifest after it has gone out, and its statement is made only once.
    (amends?.revision === last.revisionHash && amends.statement) || "",
    upgradeForNotice(upgradesBetween(replaced, manifest)),
    `This replaces revision ${replaced.number}, whose files are superseded. They differ as follows.`,
    ...(await performOnce(
      workspace,
      comparePublications,
      { revisionHash, lines: result.lines.length, earlier },
      [],
    )),
  ];
}
