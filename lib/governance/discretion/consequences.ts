import type { Queries } from "../../db/database";
import { overrideBasis } from "../../rulebook/powers";
import type { Rulebook } from "../../rulebook/rulebook";
import { OVERRIDE_LABELS } from "../../wording/explain-verdict";
import { monthName } from "../../wording/format";
import type { Decision, Manifest } from "../reviews/manifest";

interface Consequence {
  notice: { kind: "determination" | "exception" | "discretion"; title: string };
  followUp?: string;
}

/** What the market must be told of a decision, and what must be done about it afterwards. */
function consequenceOf(decision: Decision, rulebook: Rulebook): Consequence | null {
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
  if (ruling.power === "determination") return determination(title);
  if (ruling.power === "share-exception") return { notice: { kind: "exception", title } };
  if (ruling.power === "move-liquidity") return { notice: { kind: "discretion", title } };
  if (ruling.power !== "hold-back") return null;
  return {
    notice: { kind: "discretion", title },
    followUp: ruling.postponed
      ? `Make the postponed change to ${decision.companyName} once its surveillance ends`
      : undefined,
  };
}

/**
 * Keeps a review's notices and follow-ups in step with its decisions. A notice waits, under the embargo, until
 * its review is published. Those of a decision that is withdrawn before then go with it.
 */
export async function syncConsequences(
  tx: Queries,
  { decisions, indexId, reviewId, month }: Manifest,
  rulebook: Rulebook,
  now: Date,
): Promise<void> {
  const due = decisions.flatMap((decision) => {
    const consequence = decision.kind !== "acceptance" && consequenceOf(decision, rulebook);
    return consequence ? { decision, ...consequence } : [];
  });
  const withdrawn = { reviewId, publishedAt: null, id: { notIn: due.map(({ decision }) => decision.id) } };
  const dropped = await tx.notice.findMany({ where: withdrawn, select: { id: true } });
  if (dropped.length > 0) {
    await tx.followUp.deleteMany({ where: { id: { in: dropped.map(({ id }) => id) } } });
    await tx.notice.deleteMany({ where: withdrawn });
  }
  for (const {
    decision: { id, clause, reason },
    notice,
    followUp,
  } of due) {
    const common = { id, indexId, reviewId, createdAt: now };
    const precedent = notice.kind === "discretion" ? "" : " It sets no precedent.";
    const body = `${reason}\n\nDecided at the ${monthName(month)} review of ${rulebook.name}, under rule ${clause}.${precedent}`;
    await tx.notice.createMany({ data: { ...common, ...notice, body }, skipDuplicates: true });
    if (followUp)
      await tx.followUp.createMany({ data: { ...common, title: followUp }, skipDuplicates: true });
  }
}
