import type { Context } from "../../governance/command";
import { Refusal } from "../../governance/refusal";
import { recordDownload, requireInsider } from "../../governance/reviews/embargo";
import { readRuleChange } from "../../governance/rulebooks/rule-changes";
import { packBytes } from "../../ledger/blobs";
import type { Entry } from "../../ledger/entry";
import type { Case } from "../build-claim-pack";
import { entriesOf, entryAt } from "../claim";

/** It may have been tried on a revision that was never published, whose data only insiders may have. */
export async function ruleChangeCase(context: Context, entry: Entry): Promise<Case> {
  const { db } = context.workspace;
  const { change: id } = entryAt([entry], entry.seq, "release-rule-change").details;
  const { indexId, title, from, committee, motion, effectReviewId } = await readRuleChange(db, id);
  const { number, fromRules, toRules } = await db.ruleChange.findUniqueOrThrow({ where: { id } });
  const OR = [
    { details: { contains: `"change":"${id}"` } },
    ...motion.conflicts.map(({ member, at }) => ({ action: "declare-conflict", actorId: member.id, at })),
  ];
  const entries = await db.ledgerEntry.findMany({
    where: { indexId, reviewId: null, OR, seq: { lte: entry.seq } },
    orderBy: { seq: "asc" },
  });
  const triedOn = entriesOf(entries, "propose-rule-change")[0]?.details.triedOn;
  if (triedOn === undefined)
    throw new Refusal(
      "not-found",
      "This change was proposed before its inputs were kept, so it has no pack.",
    );

  const stem = `${indexId}-rule-change-${number}`;
  const isDraft =
    triedOn && (await db.publication.count({ where: { revisionHash: triedOn.revision } })) === 0;
  if (isDraft) {
    requireInsider(committee, context.actor);
    const review = { id: effectReviewId ?? "", revisionHash: triedOn.revision, publications: [] };
    await recordDownload(context, review, `its data, in the evidence pack of rule change ${number}`);
  }
  return {
    stem,
    marks: isDraft ? ["DRAFT"] : [],
    claims: [
      {
        kind: "rule-change",
        title: `Change of the rules of ${from.name}: ${title}`,
        entry: entry.seq,
        preparers: motion.preparerIds,
      },
    ],
    entries,
    fresh: [fromRules, toRules].map(packBytes),
    long: triedOn !== null,
  };
}
