import type { MarketEvent, MarketEventType } from "../market/market-event";
import { businessDays, later } from "./business-days";
import { EventCase, type IndexRecord, type Market } from "./event-case";
import { maintenanceOf } from "./maintenance-of";
import { conversion } from "./mechanisms/conversion";
import { corporateAction } from "./mechanisms/corporate-action";
import { fastEntry } from "./mechanisms/fast-entry";
import { classificationChange, floatChange, shareChange } from "./mechanisms/figures";
import { hfcaa, ineligibility } from "./mechanisms/ineligibility";
import { removal } from "./mechanisms/removal";
import { spinOff } from "./mechanisms/spin-off";
import { relisting, suspension } from "./mechanisms/suspension";
import type { Treatment } from "./treatment";

const MECHANISMS: Readonly<Record<MarketEventType, (c: EventCase) => Promise<void> | void>> = {
  delisting: removal,
  takeover: removal,
  merger: removal,
  new_issue: fastEntry,
  spin_off: spinOff,
  suspension,
  relisting,
  shares: shareChange,
  free_float: floatChange,
  split: corporateAction,
  consolidation: corporateAction,
  scrip: corporateAction,
  rights: corporateAction,
  capital_repayment: corporateAction,
  conversion,
  surveillance: ineligibility,
  stock_connect_removal: ineligibility,
  hfcaa,
  sanction: ineligibility,
  // No index takes a line back before a review.
  sanction_lifted: () => undefined,
  underlying_deletion: ineligibility,
  icb_change: classificationChange,
};

/** What an event does to each index that it touches. An index is treated after the one that it is drawn from. */
export async function treatEvent(
  event: MarketEvent,
  indices: readonly IndexRecord[],
  market: Market,
): Promise<Treatment[]> {
  const cases = new Map<IndexRecord, EventCase>();
  async function decide(record: IndexRecord, path: readonly IndexRecord[] = []): Promise<EventCase> {
    const { fastEntry: entry } = maintenanceOf(record.rulebook);
    const parentId =
      record.rulebook.fedBy?.index ??
      (entry.method === "with" && event.type === "new_issue" ? entry.index : undefined);
    const parent = indices.find((other) => other.rulebook.id === parentId && !path.includes(other));
    const done =
      cases.get(record) ??
      (await run(new EventCase(event, record, market, parent && (await decide(parent, [...path, record])))));
    cases.set(record, done);
    return done;
  }

  const treatments: Treatment[] = [];
  for (const record of indices) {
    const c = await decide(record);
    const pending = record.reviews.find(({ released, result }) => released && result.dates.effective > c.due);
    // A review run on later data has seen the event for itself, but not a deletion that was decided after its cut-off.
    const unseen = c.changeTo(event.id, "delete") ? later(c.due, event.date) : event.date;
    const repeated =
      pending && pending.result.dates.cutOff < unseen
        ? await run(new EventCase(event, record, market, c.parent, pending))
        : null;
    const treatment = report(c, repeated);
    if (treatment.changes.length + treatment.reasons.length > 0 || treatment.latitude)
      treatments.push(treatment);
  }
  return treatments;
}

/** A ruling to make no change undoes the moves, so that the indices drawn from this one see none. */
async function run(c: EventCase): Promise<EventCase> {
  await MECHANISMS[c.event.type](c);
  if (c.record.ruling?.kind !== "decline" || c.event.type === "suspension") return c;
  c.changes.length = 0;
  c.reserve = c.follows = undefined;
  c.held = c.heldOn(c.effective);
  return c;
}

function report(c: EventCase, repeated: EventCase | null): Treatment {
  const changes = [...c.changes, ...(repeated?.changes ?? [])];
  const said = new Set(c.reasons.map(({ kind, clause }) => kind + clause));
  const first = changes[0]?.effective;
  return {
    index: c.rulebook.id,
    name: c.rulebook.name,
    changes,
    reasons: [
      ...c.reasons,
      ...(repeated?.reasons.filter(({ kind, clause }) => !said.has(kind + clause)) ?? []),
    ],
    reserve: c.reserve ?? repeated?.reserve,
    notice: first ? (c.notice ?? { by: businessDays(first, -1) }) : null,
    latitude: c.latitude ?? repeated?.latitude,
    follows: c.follows ?? repeated?.follows,
  };
}
