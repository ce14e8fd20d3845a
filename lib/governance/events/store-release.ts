import type { Queries } from "../../db/database";
import { hasEffect } from "../../events/treatment";
import type { LogEvent } from "../../ledger/append";
import { saveBlobs } from "../../ledger/blobs";
import { explainChange } from "../../wording/explain-event";
import { upgradeName } from "../../wording/explain-upgrade";
import { day, lowerFirst } from "../../wording/format";
import { upgradeBehind } from "./proposal";
import type { BuiltTreatment } from "./publish-treatment";
import { watchFrom } from "./watch";

/** How a treatment came to be released without a vote. Stored: add fields, but never rename or remove one. */
export interface UnderDelegation {
  list: number;
  delegation: number;
  submittedBy: string;
  checkedBy: string;
}

/** Who agreed to a release. */
export interface Authority {
  approvedBy: string[];
  quorum: number;
  routine?: UnderDelegation;
}

/** Puts a treatment in force. The caller logs the entries that come back from `firstSeq` on; the last is the release. */
export async function storeRelease(
  tx: Queries,
  { proposal, content, list, files, inputs }: BuiltTreatment & { inputs?: string },
  { approvedBy, quorum, routine }: Authority,
  firstSeq: number,
  now: Date,
): Promise<LogEvent[]> {
  const { id, event, series, indices, released, rulebooks } = proposal;
  const changes = indices.flatMap(({ index, changes: own }) =>
    own.map((change): LogEvent => ({
      action: "event-change",
      summary: `${change.name}: ${lowerFirst(explainChange(change))}`,
      reviewId: id,
      indexId: index,
      company: change.company,
      companyName: change.name,
      clause: change.clause,
      after: `From ${day(change.effective)}${routine ? `, under delegation ${routine.delegation}` : ""}`,
      details: { event: event.id, move: change.move, ...(routine && { delegation: routine.delegation }) },
    })),
  );
  const dates = indices
    .flatMap(({ changes: own, reserve }) => [...own, ...(reserve ? [reserve] : [])])
    .map(({ effective }) => effective)
    .sort();
  const throughSeq = firstSeq + changes.length;
  const indexIds = indices.filter(hasEffect).map(({ index }) => index);

  const { position, firstOn } = await tx.treatment.findUniqueOrThrow({ where: { id } });
  await saveBlobs(tx, [content, list]);
  await watchFrom(tx, [event.facts.date, firstOn ?? event.facts.date, ...dates].sort()[0] as string);
  await tx.treatment.update({
    where: { id },
    data: {
      releasedHash: content.hash,
      position: position ?? throughSeq,
      indexIds,
      firstOn: dates[0] ?? null,
      lastOn: dates.at(-1) ?? null,
      standsAgainst: null,
    },
  });
  await tx.treatmentRelease.create({
    data: {
      throughSeq,
      treatmentId: id,
      hash: content.hash,
      approvedBy,
      list: routine?.list,
      delegation: routine?.delegation,
      submittedBy: routine?.submittedBy,
      files: JSON.stringify(files),
      at: now,
    },
  });
  await tx.routineRow.deleteMany({ where: { treatmentId: id } });

  const upgrade = upgradeBehind(proposal);
  const entry: LogEvent = {
    action: "release-event",
    summary: [
      `Released “${event.title}” for ${series}`,
      released && ", as an amendment",
      upgrade && ` after the ${upgradeName(upgrade)}`,
      routine && `, on routine list ${routine.list} under delegation ${routine.delegation}`,
    ]
      .filter(Boolean)
      .join(""),
    reviewId: id,
    indexId: indexIds[0] ?? rulebooks[0]?.id ?? "",
    clause: routine && changes[0]?.clause,
    details: {
      event: event.id,
      treatment: content.hash,
      engine: proposal.engine,
      approvedBy,
      quorum,
      files,
      inputs,
      ...(routine && { routine }),
    },
  };
  return [...changes, entry];
}
