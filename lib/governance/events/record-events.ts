import type { Queries } from "../../db/database";
import { doubtsAbout } from "../../history/doubts";
import { earliestDay } from "../../history/treat-event";
import { ALL_KNOWN, Market } from "../../market/market-at";
import { hasEffect } from "../../events/treatment";
import { fileProblem, fileWarning } from "../../intake/problem";
import type { LogEvent } from "../../ledger/append";
import { saveBlobs, type PackedBlob } from "../../ledger/blobs";
import { canonicalJson } from "../../ledger/hash";
import type { MarketEvent } from "../../market/market-event";
import { eventTitle } from "../../wording/explain-event";
import { day } from "../../wording/format";
import type { Commit } from "../command";
import { seriesOf } from "../committees/committee";
import { refuseErrors } from "../imports/read-whole";
import { Refusal } from "../refusal";
import { loadSnapshot } from "../reviews/load-snapshot";
import type { Manifest } from "../reviews/manifest";
import { OPEN_STATES } from "../reviews/standing";
import type { Workspace } from "../workspace";
import { loadWorldFor } from "../timeline/load-world";
import { treat } from "./proposal";
import { watchFrom } from "./watch";
import { listEvents } from "./stored-event";

export interface Given {
  facts: MarketEvent;
  /** Where it was, if it came in a file. */
  place?: { file: string; row: number };
}

type Named = { name: string; company: string };

const keyOf = ({ id, type, date, otherId, acceptance }: MarketEvent): string =>
  JSON.stringify([id, type, date, otherId, acceptance]);

export interface Recording {
  file?: PackedBlob;
  /** False if whoever records them wants to be stopped by a doubt. Otherwise the doubts come back with the answer. */
  despiteDoubts?: boolean;
}

/** Records events as one batch: one that names no known line, or is on record already, keeps all of them out. */
export async function recordEvents(
  workspace: Workspace,
  given: readonly Given[],
  { file, despiteDoubts = true }: Recording = {},
): Promise<Commit<{ eventIds: number[]; doubts: string[] }>> {
  const world = await loadWorldFor(
    workspace,
    given.map(({ facts }) => facts),
  );
  const find = await lineFinder(workspace, world.market, given);
  refuse(
    given.flatMap(({ facts: { id, type }, place }) =>
      type === "quarterly_update" || find(id)
        ? []
        : { place, id, cause: "is not a line that any review or event knows" },
    ),
  );
  await refuseRepeats(workspace.db, given);

  const knownAt = workspace.now().toISOString();
  const named = given.map(({ facts, place }, position) => {
    const { name, company } = find(facts.id) ?? { name: "", company: "" };
    const otherName = facts.otherId && (find(facts.otherId)?.name ?? facts.name ?? facts.otherId);
    return {
      id: -1 - position,
      facts,
      place,
      name,
      company,
      title: eventTitle(facts, name, otherName),
      knownAt,
    };
  });
  const { facts: known } = world.market;
  const market = Market.of({ ...known, events: [...known.events, ...named] });
  const rows = named.map((event) => {
    const { treatments, records } = treat({ ...world, market }, event, []);
    const touched = treatments.filter(hasEffect).map(({ index }) => index);
    const series = records
      .filter(({ rulebook }) => touched.includes(rulebook.id))
      .map(({ rulebook }) => seriesOf(rulebook));
    const idle =
      treatments.length === 0
        ? [`“${event.title}” touches no index as they stand, and would only be kept as a fact.`]
        : [];
    return { ...event, series: [...new Set(series)], doubts: [...doubtsAbout(event, market), ...idle] };
  });
  const doubts = rows.flatMap((row) => row.doubts);
  if (doubts.length > 0 && !despiteDoubts)
    throw new Refusal(
      "doubtful",
      file
        ? "Nothing has been saved yet. Check these first."
        : `Nothing has been saved yet. ${doubts.join(" ")}`,
      rows.flatMap(({ place, doubts: own }) =>
        place ? own.map((doubt) => fileWarning(place.file, doubt, { row: place.row })) : [],
      ),
    );

  return async (tx, now) => {
    await refuseRepeats(tx, given);
    await watchFrom(tx, given.map(({ facts }) => earliestDay(facts)).sort()[0] ?? "");
    const first = ((await tx.marketEvent.findFirst({ orderBy: { id: "desc" } }))?.id ?? 0) + 1;
    await saveBlobs(tx, file ? [file] : []);
    await tx.marketEvent.createMany({
      data: rows.map(({ facts, title, company, series }, position) => ({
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
      })),
    });
    const events = rows.map(({ facts, title, company, name }, position): LogEvent => ({
      action: "record-event",
      summary: `Recorded event ${first + position}, “${title}”`,
      company: company || null,
      companyName: name || null,
      after: day(facts.date),
      details: { event: first + position, facts, file: file?.hash ?? null },
    }));
    return { events, response: { eventIds: rows.map((_, position) => first + position), doubts } };
  };
}

async function refuseRepeats(db: Queries, given: readonly Given[]): Promise<void> {
  const earlier = await listEvents(db, {
    where: { withdrawnAt: null, lineId: { in: given.map(({ facts }) => facts.id) } },
  });
  refuse(
    given.flatMap(({ facts, place }) => {
      const same = earlier.find((event) => keyOf(event.facts) === keyOf(facts));
      return same ? { place, id: facts.id, cause: `already has this on record, as event ${same.id}` } : [];
    }),
  );
}

/** A line is known from a published review, from the data of an open one, or from the event that brought it. */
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

function refuse(faults: readonly (Pick<Given, "place"> & { id: string; cause: string })[]): void {
  const [first] = faults;
  if (!first) return;
  if (!first.place) throw new Refusal("invalid", `“${first.id}” ${first.cause}.`);
  refuseErrors(
    faults.map(({ place, id, cause }) =>
      fileProblem(place?.file ?? "", cause, { row: place?.row, column: "id", value: id }),
    ),
  );
}
