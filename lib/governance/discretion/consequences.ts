import type { Queries } from "../../db/database";
import { overrideBasis, TOLD_POWERS } from "../../rulebook/powers";
import type { Rulebook } from "../../rulebook/rulebook";
import { OVERRIDE_LABELS } from "../../wording/explain-verdict";
import { moment, monthName } from "../../wording/format";
import { bodyOf, type NoticeDraft } from "../notices/publish-notices";
import { Refusal } from "../refusal";
import type { Revision } from "../reviews/revision";
import type { Answer, OverrideDecision, RulingDecision } from "../reviews/manifest";

const KINDS = ["determination", "exception", "discretion"] as const;

interface Consequence {
  notice: { kind: (typeof KINDS)[number]; title: string };
  followUp?: string;
}

/** As much of a decision as the market may be told. Its reason is not among it. */
export type PublicDecision = { id?: string; clause: string; statement?: string } & (
  | Pick<OverrideDecision, "kind" | "action" | "companyName">
  | Pick<RulingDecision, "kind" | "ruling" | "title" | "companyName">
  | Pick<Answer, "kind" | "title">
);

/** What the market must be told of a decision, and what must be done about it afterwards. */
export function consequenceOf(decision: PublicDecision, rulebook: Rulebook): Consequence | null {
  const determination = (title: string): Consequence => ({
    notice: { kind: "determination", title },
    followUp: `Consider a change to the rules. ${title}`,
  });
  if (decision.kind === "override") {
    const title = `${OVERRIDE_LABELS[decision.action].done} ${decision.companyName}`;
    return overrideBasis(rulebook, decision.clause) === "determination" ? determination(title) : null;
  }
  if (decision.kind !== "ruling")
    return decision.kind === "determination" && overrideBasis(rulebook, decision.clause) === "determination"
      ? determination(`Determined the ${decision.title}`)
      : null;

  const { ruling, title } = decision;
  const kind = TOLD_POWERS.get(ruling.power);
  if (!kind) return null;
  if (kind === "determination") return determination(title);
  return {
    notice: { kind, title },
    followUp:
      ruling.power === "hold-back" && ruling.postponed
        ? `Make the postponed change to ${decision.companyName} once its surveillance ends`
        : undefined,
  };
}

/** A statement that no notice would carry is refused, so that nobody believes that the market was told. */
export function requireNoticeFor(decision: PublicDecision, rulebook: Rulebook): void {
  if (decision.statement !== undefined && !consequenceOf(decision, rulebook))
    throw new Refusal("invalid", "This decision makes no notice to the market, so it takes no statement.");
}

export function decisionNotice(
  decision: PublicDecision,
  { manifest, rulebook }: Revision,
): NoticeDraft | null {
  const notice = consequenceOf(decision, rulebook)?.notice;
  if (!notice) return null;
  const { indexId, reviewId, month } = manifest;
  const precedent = notice.kind === "discretion" ? "" : " It sets no precedent.";
  const body = bodyOf(
    decision.statement,
    `Decided at the ${monthName(month)} review of ${rulebook.name}, under rule ${decision.clause}.${precedent}`,
  );
  return { id: decision.id, indexId, reviewId, ...notice, body, supersedes: [] };
}

/**
 * The notices of a revision's decisions that the market has not had, and a retraction of each that it has had of a
 * decision that is no longer in force. One that was made again in the same terms is superseded instead.
 */
export async function decisionNotices(db: Queries, revision: Revision): Promise<NoticeDraft[]> {
  const { indexId, reviewId, month, decisions } = revision.manifest;
  const published = await db.notice.findMany({
    where: { reviewId, kind: { in: [...KINDS] } },
    orderBy: [{ publishedAt: "asc" }, { place: "asc" }, { id: "asc" }],
  });
  const due = decisions.flatMap((decision) => decisionNotice(decision, revision) ?? []);
  const fresh = due.filter(({ id }) => !published.some((notice) => notice.id === id));
  const retractions: NoticeDraft[] = [];
  for (const { id, title, publishedAt, supersededById } of published) {
    if (supersededById !== null || due.some((notice) => notice.id === id)) continue;
    const again = fresh.find((notice) => notice.title === title);
    if (again) again.supersedes.push({ id, title });
    else
      retractions.push({
        indexId,
        reviewId,
        kind: "retraction",
        title: `Retracted: ${title}`,
        body: `The notice “${title}” of ${moment(publishedAt.toISOString())} is retracted. That decision is no longer in force at the ${monthName(month)} review of ${revision.rulebook.name}.`,
        supersedes: [{ id, title }],
      });
  }
  return [...fresh, ...retractions];
}

/** Opens the follow-ups of the decisions that are being made known, and closes those of the ones that have gone. */
export async function settleFollowUps(
  tx: Queries,
  { manifest: { indexId, reviewId, decisions }, rulebook }: Revision,
  notices: readonly NoticeDraft[],
  now: Date,
): Promise<void> {
  for (const decision of decisions.filter(({ id }) => notices.some((notice) => notice.id === id))) {
    const title = consequenceOf(decision, rulebook)?.followUp;
    if (title)
      await tx.followUp.create({ data: { id: decision.id, indexId, reviewId, title, createdAt: now } });
  }
  for (const { kind, supersedes } of notices.filter((notice) => notice.supersedes.length > 0))
    await tx.followUp.updateMany({
      where: { id: { in: supersedes.map(({ id }) => id) }, closedAt: null },
      data: {
        closedAt: now,
        outcome:
          kind === "retraction"
            ? "The decision was withdrawn."
            : "The decision was made again, and has a follow-up of its own.",
      },
    });
}
