import type { EventRuling } from "../../events/treatment";
import { carryInto, isEmpty, type Carried, type Vantage } from "../../history/carry-into";
import { recordAsOf, rungsOver } from "../../history/index-record";
import type { Table } from "../../intake/read-table";
import { packJson } from "../../ledger/blobs";
import type { Month } from "../../market/calendar-date";
import type { Moment } from "../../market/facts";
import { Market } from "../../market/market-at";
import type { Member } from "../../market/member";
import { findScreen } from "../../rulebook/find-screen";
import { reviewDates, type ReviewDates } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { needsSource } from "../../snapshot/inputs";
import type { Snapshot } from "../../snapshot/snapshot";
import { counted, monthName } from "../../wording/format";
import { seriesOf } from "../committees/committee";
import type { EventDecision } from "../events/stored-event";
import { Refusal } from "../refusal";
import { currentRulebook } from "../rulebooks/current-rulebook";
import { fileAsListing, ratesIn } from "../timeline/load-facts";
import { loadWorld } from "../timeline/load-world";
import type { Workspace } from "../workspace";
import { loadRevision, type Review } from "./load-review";
import { loadSnapshot } from "./load-snapshot";
import type { InputRef, Signature } from "./manifest";
import { latestRelease, latestStart, sourceRelease, startName, type Release, type Start } from "./releases";
import { bearingOn } from "./review-basis";
import { joinUploads, NO_UPLOADS, type Uploads } from "./take-uploads";

export interface Carrying {
  rulebook: Rulebook;
  month: Month;
  /** It has the securities file, which may not be stored yet. */
  own: Uploads;
  /** When the review was first made public, if it has been. */
  determinedAt?: Moment;
}

/** What a review takes from the index's releases, from the underlying index and from events, as those stand now. */
export async function carriedInputs(
  workspace: Workspace,
  carrying: Carrying,
  signature: Signature,
): Promise<Uploads> {
  const { rulebook, month, own } = carrying;
  const dates = reviewDates(rulebook, month);
  const { securities, fx } = own.inputs;
  const data = await loadSnapshot({ blobs: workspace.blobs.including(own.blobs) }, { securities, fx });
  // Read before the facts are, so that anything recorded in between makes the review stale.
  const basis = (await bearingOn(workspace.db, rulebook, dates)).map(({ key }) => key);
  const last = await latestStart(workspace.db, rulebook.id, { lt: month });
  const source = needsSource(rulebook, data.securities.rows)
    ? await requireSource(workspace, rulebook, month)
    : null;
  const rung = await requireRung(workspace, rulebook, month);
  const carried: Carried | null =
    last || source || rung || basis.length > 0
      ? await carryFor(workspace, carrying, dates, data, source !== null)
      : null;

  const from = (release: Start, name: string, rows: number): Omit<InputRef, "table"> => ({
    name,
    rows,
    file: null,
    fromReview: release.id,
    fromRevision: release.revisionHash,
    ...signature,
  });
  const uploads: Uploads = {
    inputs: { handover: undefined, source: undefined, above: undefined, events: undefined },
    blobs: [],
  };
  const keep = (input: keyof Uploads["inputs"], content: object, about: Omit<InputRef, "table">): void => {
    const blob = packJson(content);
    uploads.inputs[input] = { ...about, table: blob.hash };
    uploads.blobs.push(blob);
  };

  if (last && carried?.members) {
    const { members: rows, handover } = carried;
    const name = startName(last);
    const columns = ["id", "company", "name", "segment", "investability", "capping_factor", "shares"];
    const table: Table<Member> = {
      file: name,
      columns,
      ignored: [],
      rows,
      rowNumbers: rows.map((_, at) => at + 2),
    };
    keep("members", table, from(last, name, rows.length));
    if (handover)
      keep(
        "handover",
        handover,
        from(last, name, Object.values(handover).filter(Array.isArray).flat().length),
      );
  }
  if (source && carried?.source) {
    const { name } = source.openedOn
      ? await currentRulebook(workspace, rulebook.fedBy?.index ?? "")
      : (await loadRevision(workspace, source.revisionHash)).rulebook;
    const held = carried.source.filter(({ underlying }) => underlying).length;
    keep("source", { rows: carried.source }, from(source, `${name}, ${startName(source)}`, held));
  }
  if (rung && carried?.above) {
    const { name } = (await loadRevision(workspace, rung.revisionHash)).rulebook;
    keep(
      "above",
      carried.above,
      from(rung, `${name}, ${monthName(rung.month)} release`, carried.above.held.length),
    );
  }
  if (carried && (basis.length > 0 || !isEmpty(carried.events))) {
    const events = new Set(basis.map((key) => key.split(" ")[1])).size;
    const name = events > 0 ? counted(events, "event") : "Figures known from elsewhere";
    const rows = Object.values(carried.events).flat().length;
    keep("events", carried.events, { name, rows, file: null, fromReview: null, basis, ...signature });
  }
  return uploads;
}

/** The same for a review that is open. */
export function carryAgain(
  workspace: Workspace,
  { rulebook, month, manifest, publications }: Review,
  given: Uploads,
  signature: Signature,
): Promise<Uploads> {
  const own = joinUploads({ inputs: manifest.inputs, blobs: [] }, given);
  return carriedInputs(workspace, { rulebook, month, own, determinedAt: publications[0]?.at }, signature);
}

async function carryFor(
  workspace: Workspace,
  { rulebook, month, determinedAt }: Carrying,
  dates: ReviewDates,
  data: Snapshot,
  isFed: boolean,
): Promise<Carried> {
  const world = await loadWorld(workspace, dates.cutOff);
  const { facts } = world.market;
  // Its own file takes the place of any other of the same day, such as the one that it was announced with.
  const listings = [
    ...facts.listings.filter(({ date, news }) => news !== undefined || date !== dates.cutOff),
    fileAsListing(data.securities, dates.cutOff),
  ];
  const market = Market.of({
    ...facts,
    listings,
    listedRates: [...ratesIn(data, dates.cutOff), ...facts.listedRates],
  });
  const records = world.recordsOn(dates.effective);
  const { reviews = [], steps = [] } = records.find((record) => record.rulebook.id === rulebook.id) ?? {};
  const parent = isFed ? records.find((record) => record.rulebook.id === rulebook.fedBy?.index) : undefined;
  const above = rungsOver(rulebook, records);
  const now: Vantage = { index: { rulebook, reviews, steps }, parent, above, market };
  const determined = determinedAt && {
    index: recordAsOf(now.index, determinedAt),
    parent: parent && recordAsOf(parent, determinedAt),
    above: above.map((record) => recordAsOf(record, determinedAt)),
    market: market.asKnownBy(determinedAt),
  };

  const rulings = await rulingsIn(workspace, seriesOf(rulebook));
  const reviewing = {
    month,
    dates,
    lines: data.securities.rows,
    rulingOn: ({ id }: { id: number }) => rulings.get(id),
  };
  return carryInto(reviewing, determined || now, now);
}

/** By event. */
async function rulingsIn({ db }: Workspace, series: string): Promise<Map<number, EventRuling>> {
  const rows = await db.treatment.findMany({
    where: { series, decision: { not: null } },
    select: { eventId: true, decision: true },
  });
  return new Map(
    rows.map(({ eventId, decision }) => [eventId, (JSON.parse(decision as string) as EventDecision).ruling]),
  );
}

/** A derived index is reviewed on its parent's market data, and a rung on that of the one above, unless it is given other. */
export async function parentsData(workspace: Workspace, rulebook: Rulebook, month: Month): Promise<Uploads> {
  const release =
    (await requireRung(workspace, rulebook, month)) ??
    (rulebook.fedBy?.derived ? await requireSource(workspace, rulebook, month) : null);
  const { securities, fx } = release
    ? (await loadRevision(workspace, release.revisionHash)).manifest.inputs
    : {};
  return { ...NO_UPLOADS, inputs: { securities, fx } };
}

async function requireSource(workspace: Workspace, rulebook: Rulebook, month: Month): Promise<Start | null> {
  const release = await sourceRelease(workspace.db, rulebook, month);
  if (release || !rulebook.fedBy?.derived) return release;
  const { name } = await currentRulebook(workspace, rulebook.fedBy.index);
  throw new Refusal(
    "conflict",
    `Release the ${monthName(month)} review of ${name} first, or name ${findScreen(rulebook, "underlying-index")?.index} in the securities file's underlying column.`,
  );
}

async function requireRung(workspace: Workspace, { below }: Rulebook, month: Month): Promise<Release | null> {
  const release = below ? await latestRelease(workspace.db, below.index, { equals: month }) : null;
  if (release || !below) return release;
  const { name } = await currentRulebook(workspace, below.index);
  throw new Refusal(
    "conflict",
    `Release the ${monthName(month)} review of ${name} first, because it is the rung above.`,
  );
}
