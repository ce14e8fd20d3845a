import type { Queries } from "../../db/database";
import { doubtsAbout } from "../../history/doubts";
import { earliestDay } from "../../history/treat-event";
import { ALL_KNOWN, Market } from "../../market/market-at";
import { hasEffect } from "../../events/treatment";
import type { SourceFile } from "../../intake/mapping";
import { describeProblem, fileWarning } from "../../intake/problem";
import { idsIn } from "../../market/facts";
import type { LogEvent } from "../../ledger/append";
import { packBytes, saveAhead, saveBlobs, type PackedBlob } from "../../ledger/blobs";
import { canonicalJson } from "../../ledger/hash";
import { isOwnEvent, type MarketEvent } from "../../market/market-event";
import { eventTitle } from "../../wording/explain-event";
import { day } from "../../wording/format";
import type { Commit } from "../command";
import { seriesOf } from "../committees/committee";
import { Refusal } from "../refusal";
import { loadSnapshot } from "../reviews/load-snapshot";
import type { Manifest } from "../reviews/manifest";
import { OPEN_STATES } from "../reviews/standing";
import type { Workspace } from "../workspace";
import { loadWorldFor } from "../timeline/load-world";
import { treat } from "./proposal";
import { watchFrom } from "./watch";
import { listEvents, type StoredEvent } from "./stored-event";
import { concernsAnIndex } from "./concerned-lines";
import type { FaultyRow, Given } from "./read-event-file";
import { siftEventFile } from "./sift-event-file";

type Named = { name: string; company: string };

const keyOf = ({ id, type, date, otherId, acceptance }: MarketEvent): string =>
  JSON.stringify([id, type, date, otherId, acceptance]);

export interface Recording {
  /** The file that they came in, and its rows that could not be read. */
  file?: PackedBlob;
  faulty?: readonly FaultyRow[];
  /** The document in which they were announced. */
  source?: SourceFile;
  /** False if whoever records them wants to be stopped by a doubt. Otherwise the doubts come back with the answer. */
  despiteDoubts?: boolean;
  /** Why the administrator is doing it, if it is its own act. */
  reason?: string;
}

/** These can bring in a line that no index has had. */
const ENTRIES: readonly string[] = ["new_issue", "relisting", "quarterly_update"];

/**
 * Records events as one batch. One that is typed in must name a known line and be new. A file may be of the whole
 * market, and its rows about lines that concern no index are kept as facts, with no treatment worked out.
 */
export async function recordEvents(
  workspace: Workspace,
  all: readonly Given[],
  { file, faulty = [], source, despiteDoubts = true, reason }: Recording = {},
): Promise<Commit<{ eventIds: number[]; doubts: string[] }>> {
  const world = await loadWorldFor(
    workspace,
    all.map(({ facts }) => facts),
  );
  const find = await lineFinder(workspace, world.market, all);
  const indices = file && concernsAnIndex(world);
  const { fresh: given, warnings } = indices
    ? siftEventFile(all, faulty, await onRecord(workspace.db, all), indices)
    : { fresh: all, warnings: [] };
  const stranger = given.find(({ facts }) => !file && !isOwnEvent(facts.type) && !find(facts.id));
  if (stranger)
    throw new Refusal("invalid", `“${stranger.facts.id}” is not a line that any review or event knows.`);
  await refuseRepeats(workspace.db, given);

  const knownAt = workspace.now().toISOString();
  const named = given.map(({ facts, place, difference }, position) => {
    const { name, company } =
      (isOwnEvent(facts.type) ? undefined : find(facts.id)) ??
      (file ? { name: facts.name ?? facts.id, company: facts.id } : { name: "", company: "" });
    const otherName = facts.otherId && (find(facts.otherId)?.name ?? facts.name ?? facts.otherId);
    return {
      id: -1 - position,
      facts,
      place,
      difference,
      name,
      company,
      title: eventTitle(facts, name, otherName),
      knownAt,
    };
  });
  const { facts: known } = world.market;
  const market = Market.of({ ...known, events: [...known.events, ...named] });
  const rows = named.map((event) => {
    if (indices && !ENTRIES.includes(event.facts.type) && !idsIn(event.facts).some(indices.concerns))
      return { ...event, series: [], doubts: [], isIdle: true };
    const { treatments, records } = treat({ ...world, market }, event, []);
    const touched = treatments.filter(hasEffect).map(({ index }) => index);
    const series = records
      .filter(({ rulebook }) => touched.includes(rulebook.id))
      .map(({ rulebook }) => seriesOf(rulebook));
    const idle =
      treatments.length === 0 && !file
        ? [`“${event.title}” touches no index as they stand, and would only be kept as a fact.`]
        : [];
    return {
      ...event,
      series: [...new Set(series)],
      doubts: [...doubtsAbout(event, market), ...idle],
      isIdle: false,
    };
  });
  const doubts = [...rows.flatMap((row) => row.doubts), ...warnings.map(describeProblem)];
  if (doubts.length > 0 && !despiteDoubts)
    throw new Refusal(
      "doubtful",
      file
        ? "Nothing has been saved yet. Check these first."
        : `Nothing has been saved yet. ${doubts.join(" ")}`,
      rows
        .flatMap(({ place, doubts: own }) =>
          place ? own.map((doubt) => fileWarning(place.file, doubt, { row: place.row })) : [],
        )
        .concat(warnings),
    );
  const document = source && packBytes(source.bytes);
  const unsaved = await saveAhead(workspace.db, [file ?? [], document ?? []].flat());

  return async (tx, now) => {
    await refuseRepeats(tx, given);
    await watchFrom(tx, given.map(({ facts }) => earliestDay(facts)).sort()[0] ?? "");
    const first = ((await tx.marketEvent.findFirst({ orderBy: { id: "desc" } }))?.id ?? 0) + 1;
    await saveBlobs(tx, unsaved);
    await tx.marketEvent.createMany({
      data: rows.map(({ facts, title, company, series, isIdle }, position) => ({
        id: first + position,
        lineId: facts.id,
        otherId: facts.otherId,
        type: facts.type,
        date: facts.date,
        company,
        title,
        series,
        facts: canonicalJson(facts),
        recordedAt: now,
        quietUnless: isIdle ? facts.date : null,
        sourceName: source?.name,
        sourceHash: document?.hash,
      })),
    });
    const events = rows.map(({ facts, title, company, name, difference }, position): LogEvent => ({
      action: "record-event",
      summary: `Recorded event ${first + position}, “${title}”${difference ? ", as the market data suggested" : ""}`,
      company: company || null,
      companyName: name || null,
      reason,
      after: day(facts.date),
      details: {
        event: first + position,
        facts,
        file: file?.hash ?? null,
        ...(document && { source: document.hash }),
        ...(difference && { difference }),
      },
    }));
    return { events, response: { eventIds: rows.map((_, position) => first + position), doubts } };
  };
}

/** Finds the event, if there is one, of which a row is another account. */
async function onRecord(
  db: Queries,
  given: readonly Given[],
): Promise<(row: Given) => StoredEvent | undefined> {
  const dates = [...new Set(given.map(({ facts }) => facts.date))];
  const earlier = await listEvents(db, { where: { withdrawnAt: null, date: { in: dates } } });
  const byKey = new Map(earlier.map((event) => [keyOf(event.facts), event]));
  return ({ facts }) => byKey.get(keyOf(facts));
}

async function refuseRepeats(db: Queries, given: readonly Given[]): Promise<void> {
  const same = given.map(await onRecord(db, given)).find(Boolean);
  if (same)
    throw new Refusal("invalid", `“${same.facts.id}” already has this on record, as event ${same.id}.`);
}

/** A line is known from a published review, from the market data, from the data of an open one, or from the event that brought it. */
async function lineFinder(
  workspace: Workspace,
  market: Market,
  given: readonly Given[],
): Promise<(id: string) => Named | undefined> {
  const named = new Map<string, Named>();
  for (const { type, id, otherId = id, name = id, company = otherId } of given.map(({ facts }) => facts))
    if (type === "new_issue" || type === "spin_off") named.set(otherId, { name, company });
  const find = (id: string): Named | undefined => market.history(id).on(ALL_KNOWN)?.line ?? named.get(id);

  const wanted = new Set(
    given.flatMap(({ facts: { id, otherId = id } }) => [id, otherId]).filter((id) => !find(id)),
  );
  for (const { revisionHash } of wanted.size > 0
    ? await workspace.db.review.findMany({ where: { state: { in: OPEN_STATES } } })
    : []) {
    const { securities } = (await workspace.blobs.json<Manifest>(revisionHash)).inputs;
    for (const line of (await loadSnapshot(workspace, { securities })).securities.rows)
      if (wanted.has(line.id)) named.set(line.id, line);
  }
  return find;
}
