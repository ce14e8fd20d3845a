import { EMPTY_STATE, type DailyState, type Shelf } from "../governance/daily-data/daily-store";
import { hashOutcome, treat } from "../governance/events/proposal";
import type { SeriesTreatment } from "../governance/events/stored-event";
import type { PinnedIndex, TreatmentInputs } from "../governance/events/treatment-inputs";
import { seriesOf } from "../governance/committees/committee";
import { factsFrom } from "../governance/timeline/load-facts";
import { inForceFrom, loadDetermined, releasedSteps } from "../governance/timeline/load-record";
import type { IndexRecord } from "../history/index-record";
import { addDays } from "../market/calendar-date";
import type { KnownEvent, Moment } from "../market/facts";
import { Market } from "../market/market-at";
import type { TradingCalendar } from "../market/trading-calendar";
import { reviewedNames } from "../wording/name-cut";
import type { Rulebook } from "../rulebook/rulebook";

/** The events that were on record when a treatment was released, and the treatments that were in force. */
export interface OnRecord {
  events: KnownEvent[];
  releases: { treatment: string; settledAt: Moment; position: number | null }[];
}

/** A treatment worked out again from stored content alone, with the hash on which its committee would vote. */
export async function replayTreatment(
  shelf: Shelf,
  { event: { id: eventId }, series, decision }: Pick<SeriesTreatment, "event" | "series" | "decision">,
  inputs: TreatmentInputs,
  { events, releases }: OnRecord,
): Promise<Pick<SeriesTreatment, "event" | "indices"> & { votedOn: string }> {
  const { blobs } = shelf;
  const known = events.find(({ id }) => id === eventId);
  if (!known) throw new Error(`event ${eventId} is not among those on record`);
  const eve = addDays(inputs.from, -1);
  const pinned = await blobs.json<PinnedIndex[]>(inputs.indices);

  const records: IndexRecord[] = [];
  for (const index of pinned) {
    const rulebook = await blobs.json<Rulebook>(index.rulebook);
    if (rulebook.retired) continue;
    const record: IndexRecord = { rulebook, reviews: [], steps: [] };
    for (const review of inForceFrom(index.reviews, eve))
      record.reviews.push(await loadDetermined(shelf, review));
    const start = record.reviews[0]?.result.dates.effective ?? "";
    for (const { treatment, settledAt, position } of releases) {
      const steps = releasedSteps(
        await blobs.json<SeriesTreatment>(treatment),
        index.id,
        settledAt,
        position,
      );
      record.steps.push(...steps.filter(({ effective }) => effective >= start));
    }
    records.push(record);
  }
  const facts = await factsFrom(
    shelf,
    pinned.flatMap(({ reviews }) => reviews),
    eve,
    {
      events,
      state: inputs.daily ? await blobs.json<DailyState>(inputs.daily) : EMPTY_STATE,
      calendars: await blobs.json<TradingCalendar[]>(inputs.calendars),
    },
  );

  // Its own ruling is the one that was voted on, whatever the inputs say.
  const own = inputs.handling.find((state) => state.series === series);
  const handling = [{ releasedAt: null, ...own, series, decision }, ...inputs.handling];
  const { treatments } = treat({ market: Market.of(facts), recordsOn: () => records }, known, handling);
  const indices = treatments.flatMap((treatment) => {
    const rulebook = records.find((record) => record.rulebook.id === treatment.index)?.rulebook;
    return rulebook && seriesOf(rulebook) === series ? { ...treatment, name: reviewedNames(rulebook) } : [];
  });
  const event = { id: eventId, title: known.title, facts: known.facts };
  return { event, indices, votedOn: hashOutcome({ event, series, decision, indices }) };
}
