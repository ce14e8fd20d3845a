import { seriesOf } from "../../governance/committees/committee";
import { readDetails } from "../../ledger/read-details";
import { date, figure, text, type ReportRow, type Scope, type Section } from "./section";

export async function conflicts({
  context,
  rulebooks,
  ofIndex,
  inPeriod,
  nameOf,
  titleOf,
  readLog,
}: Scope): Promise<Section> {
  const { db } = context.workspace;
  // Version 2 logged standing aside from a motion as a vote.
  const OR = [
    { action: "declare-conflict" },
    { action: "vote-on-motion", details: { contains: '"choice":"stand-aside"' } },
  ];
  const ofSeries = ofIndex.indexId ? { AND: { OR: [ofIndex, { indexId: null }] } } : {};
  const rows: ReportRow[] = [];
  for (const entry of await readLog({ ...inPeriod, ...ofSeries, OR })) {
    const { seq, at, actorId, actorName, indexId, reviewId, reason, summary } = entry;
    // The entry names no subject that is open to everyone, such as a change of rules or a delegation.
    const declared = reviewId
      ? null
      : await db.conflict.findFirst({ where: { memberId: actorId, at: new Date(at) } });
    const motion = declared && (await db.motion.findFirst({ where: { subjectId: declared.subjectId } }));
    if (ofIndex.indexId && !indexId && !rulebooks.some((own) => seriesOf(own) === motion?.series)) continue;
    const { action, details } = readDetails(entry);
    rows.push({
      cells: {
        ...{ Entry: seq, Date: at.slice(0, 10), Member: actorName, Index: nameOf(indexId), Interest: reason },
        Subject: titleOf(reviewId) ?? motion?.title ?? summary,
        "Stood aside": action === "declare-conflict" && !details.recused ? "No" : "Yes",
      },
    });
  }
  return {
    title: "Conflicts of interest",
    tab: "Conflicts",
    note: "Each interest that a member declared.",
    none: "No interest was declared.",
    columns: [
      figure("Entry", 8),
      date("Date", 14),
      text("Member", 18),
      text("Index"),
      text("Subject", 24),
      text("Stood aside", 11),
      text("Interest", 32),
    ],
    lead: "Member",
    rows,
  };
}
