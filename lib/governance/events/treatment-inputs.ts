import { earliestDay } from "../../history/treat-event";
import { packJson, packLarge, type PackedBlob } from "../../ledger/blobs";
import { lastSeq } from "../../ledger/read-entries";
import { addDays, type CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { rulesOn } from "../../rulebook/rule-versions";
import { fileOf, readStoredRules, versionsOf, withAssumptions } from "../rulebooks/stored-rules";
import { inForceFrom, placeOfRelease, publicReviews, type PublicReview } from "../timeline/load-record";
import type { Workspace } from "../workspace";
import type { Handling, Proposal } from "./proposal";
import { listEvents, type SeriesTreatment } from "./stored-event";

/**
 * What a treatment was worked out from, noted as it is released. Events and earlier releases are only ever added to,
 * so it says how far they went and copies none. Stored: add fields, but never rename or remove one.
 */
export interface TreatmentInputs {
  format: 1;
  /** The day from which the market was read. */
  from: CalendarDate;
  /** The blob of a `PinnedIndex` for each index that had started. */
  indices: string;
  /** The blobs of the market data's state, if any had been loaded, and of the calendars. */
  daily: string | null;
  calendars: string;
  lastEntry: number;
  lastEvent: number;
  /** The event's rulings in this series, and those that other series had released. */
  handling: Handling[];
}

export interface PinnedIndex {
  id: string;
  /** The blob of its rules on the event's day. */
  rulebook: string;
  /** Those whose securities were read, oldest first. */
  reviews: PublicReview[];
}

/** For each proposal, the hash of its inputs. Call it after `lockProposals`, and store the blobs with the release. */
export async function pinInputs(
  workspace: Workspace,
  proposals: readonly Proposal[],
): Promise<{ hashes: string[]; blobs: PackedBlob[] }> {
  const { db } = workspace;
  const kept = new Map<string, PackedBlob>();
  const keep = (blob: PackedBlob): string => (kept.set(blob.hash, blob), blob.hash);
  const load = await db.dailyLoad.findFirst({ orderBy: { seq: "desc" }, select: { stateHash: true } });
  const shared = {
    daily: load?.stateHash ?? null,
    calendars: keep(
      packJson(await db.calendar.findMany({ omit: { loadedAt: true }, orderBy: { country: "asc" } })),
    ),
    lastEntry: await lastSeq(db),
    lastEvent: (await db.marketEvent.aggregate({ _max: { id: true } }))._max.id ?? 0,
  };
  const stored = await readStoredRules(workspace, null);
  const started = [...groupBy(await publicReviews(workspace), ({ indexId }) => indexId)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([id, reviews]) => ({ id, reviews, versions: versionsOf(stored, fileOf(stored, id)) }));
  const packedRules = new Map<object, string>();
  const indicesFor = (from: CalendarDate, day: CalendarDate): PinnedIndex[] =>
    started.map(({ id, reviews, versions }) => {
      const rules = rulesOn(versions, day);
      const rulebook = packedRules.get(rules) ?? keep(packLarge(withAssumptions(stored, rules)));
      packedRules.set(rules, rulebook);
      return { id, rulebook, reviews: inForceFrom(reviews, addDays(from, -1), 1) };
    });

  const events = await listEvents(db, { where: { id: { in: proposals.map(({ event }) => event.id) } } });
  const hashes: string[] = [];
  for (const { event, series: own, readFrom: from } of proposals) {
    const handling: Handling[] = [];
    for (const state of events.find(({ id }) => id === event.id)?.treatments ?? []) {
      const { series, releasedHash, releasedAt, position } = state;
      const released = releasedHash ? await workspace.blobs.json<SeriesTreatment>(releasedHash) : null;
      // What another series has decided and not released is under embargo, and no release may follow it.
      const ruling = (series === own ? state : released)?.decision?.ruling;
      handling.push({
        series,
        decision: ruling ? { ruling } : null,
        releasedAt,
        place: placeOfRelease(released, position),
      });
    }
    const indices = keep(packJson(indicesFor(from, earliestDay(event.facts))));
    hashes.push(keep(packJson({ format: 1, from, indices, ...shared, handling } satisfies TreatmentInputs)));
  }
  return { hashes, blobs: [...kept.values()] };
}
