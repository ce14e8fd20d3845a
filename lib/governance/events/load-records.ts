import type { IndexRecord, Market, PublishedReview } from "../../events/event-case";
import type { CalendarDate } from "../../market/calendar-date";
import type { Closes } from "../../market/closes";
import { ratesOn } from "../../market/exchange-rates";
import type { Line } from "../../market/line";
import { effectiveDate } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { seriesOf } from "../committees/committee";
import { closesOn } from "../daily-data/closes-on";
import { rememberedBy } from "../remember";
import { actionsTaken } from "../reviews/actions-taken";
import { loadSnapshot } from "../reviews/load-snapshot";
import { loadRevision } from "../reviews/load-review";
import { currentRulebook } from "../rulebooks/current-rulebook";
import { loadTimeline, type PlacedStep } from "../timeline/load-timeline";
import type { Workspace } from "../workspace";
import { listEvents, type StoredEvent } from "./stored-event";

interface IndexHistory {
  rulebook: Rulebook;
  /** Each with the log entry that first made it public. */
  reviews: (PublishedReview & { since: number })[];
  steps: PlacedStep[];
}

/** Everything public that the treatment of events from some day on depends on. */
export interface Records {
  indices: IndexHistory[];
  events: StoredEvent[];
  market: Omit<Market, "events">;
}

const byId = rememberedBy(
  (rows: readonly Line[]) => rows,
  (rows) => new Map(rows.map((line) => [line.id, line])),
);

/** For every index that has had a release. */
export async function loadRecords(workspace: Workspace, from: CalendarDate): Promise<Records> {
  const { db } = workspace;
  const published = await db.review.findMany({
    where: { state: { not: "discarded" }, publications: { some: {} } },
    orderBy: { month: "asc" },
    include: { publications: { orderBy: { throughSeq: "asc" } } },
  });
  const indices: IndexHistory[] = [];
  for (const indexId of [
    ...new Set(published.filter(({ releasedHash }) => releasedHash).map((review) => review.indexId)),
  ].sort()) {
    const own = published.filter((review) => review.indexId === indexId);
    const inForce = own.findLastIndex(
      ({ month, releasedHash }) => releasedHash && effectiveDate(month) <= from,
    );
    const rulebook = await currentRulebook(workspace, indexId, from);
    const reviews: IndexHistory["reviews"] = [];
    for (const { releasedHash, publications } of own.slice(Math.max(0, inForce)))
      reviews.push({
        ...(await loadPublishedReview(
          workspace,
          releasedHash ?? publications.at(-1)?.revisionHash ?? "",
          releasedHash !== null,
        )),
        since: publications[0]?.throughSeq ?? 0,
      });
    // A line that was removed while suspended can return after any number of reviews.
    const steps = await loadTimeline(
      workspace,
      indexId,
      rulebook.maintenance?.suspension?.reinstateClause ? undefined : from,
    );
    indices.push({ rulebook, reviews, steps });
  }

  const newestFirst = indices
    .flatMap(({ reviews }) => reviews)
    .sort((a, b) => b.result.dates.cutOff.localeCompare(a.result.dates.cutOff));
  const closes = new Map<CalendarDate, Promise<Closes>>();
  const oldest = newestFirst.at(-1)?.result.dates.cutOff ?? from;
  return {
    indices,
    events: await listEvents(db, { where: { withdrawnAt: null, date: { gt: oldest } } }),
    market: {
      calendars: await db.calendar.findMany(),
      closesOn: (date) =>
        closes.get(date) ?? (closes.set(date, closesOn(workspace, date)).get(date) as Promise<Closes>),
      findLine(id) {
        const review = newestFirst.find(({ lines }) => lines.has(id));
        return review && { line: review.lines.get(id) as Line, review };
      },
    },
  };
}

async function loadPublishedReview(
  workspace: Workspace,
  hash: string,
  released: boolean,
): Promise<PublishedReview> {
  const revision = await loadRevision(workspace, hash);
  const { manifest, result } = revision;
  const snapshot = await loadSnapshot(workspace, {
    securities: manifest.inputs.securities,
    fx: manifest.inputs.fx,
  });
  const { cutOff } = result.dates;
  const took = await actionsTaken(workspace, revision);
  return {
    result,
    released,
    took,
    lines: byId(snapshot.securities.rows),
    rateOf: ratesOn(snapshot.fx?.rows ?? [], cutOff),
  };
}

/** The indices as one event finds them: without its own releases, and without what was released after it for the same day. */
export function recordsFor(
  { indices }: Records,
  event: Pick<StoredEvent, "id" | "treatments">,
): IndexRecord[] {
  return indices.map(({ rulebook, reviews, steps }) => {
    const own = event.treatments.find(({ series }) => series === seriesOf(rulebook));
    const others = steps.filter(({ cause }) => cause.kind !== "event" || cause.id !== String(event.id));
    return {
      rulebook,
      reviews: reviews.map((review) => ({ ...review, later: review.since > (own?.position ?? Infinity) })),
      ruling: own?.decision?.ruling,
      stepsBefore: (date) =>
        others.filter(
          ({ effective, position }) => effective !== date || position < (own?.position ?? Infinity),
        ),
    };
  });
}
