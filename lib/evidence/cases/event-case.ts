import { readEvent } from "../../governance/events/stored-event";
import type { PinnedIndex, TreatmentInputs } from "../../governance/events/treatment-inputs";
import { Refusal } from "../../governance/refusal";
import type { Workspace } from "../../governance/workspace";
import { packLarge } from "../../ledger/blobs";
import type { Entry } from "../../ledger/entry";
import { isInInputYears } from "../../market/calendar-date";
import { ALL_KNOWN } from "../../market/market-at";
import type { MarketEvent } from "../../market/market-event";
import type { OnRecord } from "../../versions/replay-treatment";
import type { Case } from "../build-claim-pack";
import { entriesOf, entryAt } from "../claim";

/** One release of an event's treatment in one series. Nothing in it is under embargo. */
export async function eventCase(workspace: Workspace, entry: Entry): Promise<Case> {
  const { db, blobs } = workspace;
  const { seq, reviewId, details } = entryAt([entry], entry.seq, "release-event");
  if (!details.inputs)
    throw new Refusal(
      "not-found",
      "This treatment was released before its inputs were kept, so it has no pack.",
    );
  const inputs = await blobs.json<TreatmentInputs>(details.inputs);
  const event = await readEvent(db, details.event);
  const { series = "", preparerIds = [] } = event.treatments.find(({ id }) => id === reviewId) ?? {};
  const { routine } = details;

  const alone = await onRecord(workspace, inputs);
  // The rows of a routine list that meet on a company were worked out on top of each other.
  const list = routine
    ? await db.treatmentRelease.findMany({ where: { list: routine.list }, orderBy: { throughSeq: "asc" } })
    : [];
  const together = list.map(({ hash }) => ({ treatment: hash, settledAt: ALL_KNOWN, position: null }));
  const fresh = [
    alone,
    ...(list.length > 1 ? [{ ...alone, releases: [...alone.releases, ...together] }] : []),
  ].map(packLarge);

  const motion = await db.motion.findFirst({
    where: { subjectId: reviewId ?? "", outcome: "carried", closedAt: new Date(entry.at) },
  });
  const about = (action: string, field: string, value: number): object => ({
    action,
    details: { contains: `"${field}":${value},` },
  });
  const OR = [
    { reviewId },
    { company: event.company || null, ...about("record-event", "event", event.id) },
    about("attach-source", "event", event.id),
    ...(routine ? [about("release-delegation", "delegation", routine.delegation)] : []),
  ];
  const amended = await db.treatmentRelease.count({
    where: { treatmentId: reviewId ?? "", throughSeq: { gt: seq } },
  });
  return {
    stem: `event-${event.id}-entry-${seq}`,
    marks: amended > 0 ? ["SUPERSEDED"] : [],
    claims: fresh.map(({ hash }) => ({
      kind: "event",
      title: `Event ${event.id} in ${series}: ${event.title}`,
      entry: seq,
      preparers: motion?.preparerIds ?? (routine ? [routine.submittedBy] : preparerIds),
      onRecord: hash,
    })),
    entries: await db.ledgerEntry.findMany({ where: { OR, seq: { lte: seq } }, orderBy: { seq: "asc" } }),
    fresh,
    long: true,
  };
}

/** The events and releases as they stood at an entry of the log, whatever has been withdrawn or amended since. */
async function onRecord(
  { db, blobs }: Workspace,
  { indices, lastEntry, lastEvent }: TreatmentInputs,
): Promise<OnRecord> {
  const withdrawals = await db.ledgerEntry.findMany({
    where: { action: "withdraw-event", seq: { lte: lastEntry } },
  });
  const withdrawn = new Set(entriesOf(withdrawals, "withdraw-event").map(({ details }) => details.event));
  const recorded = await db.marketEvent.findMany({
    where: { id: { lte: lastEvent } },
    select: { id: true, title: true, facts: true, recordedAt: true },
    orderBy: { id: "asc" },
  });
  const events = recorded
    .map(({ id, title, facts, recordedAt }) => ({
      id,
      title,
      facts: JSON.parse(facts) as MarketEvent,
      knownAt: recordedAt.toISOString(),
    }))
    .filter(
      ({ id, facts }) =>
        !withdrawn.has(id) && isInInputYears(facts.date) && isInInputYears(facts.announcedOn),
    );

  const [since = ""] = (await blobs.json<PinnedIndex[]>(indices))
    .flatMap(({ reviews }) => reviews.map(({ month }) => month))
    .sort();
  const treatments = await db.treatment.findMany({
    where: {
      position: { lte: lastEntry },
      OR: [{ lastOn: { gte: since } }, { releases: { some: { throughSeq: { gt: lastEntry } } } }],
    },
    include: { releases: { where: { throughSeq: { lte: lastEntry } }, orderBy: { throughSeq: "asc" } } },
    orderBy: { position: "asc" },
  });
  const releases = treatments.map(({ position, releases: own }) => ({
    treatment: own.at(-1)?.hash ?? "",
    settledAt: own[0]?.at.toISOString() ?? ALL_KNOWN,
    position,
  }));
  return { events, releases };
}
