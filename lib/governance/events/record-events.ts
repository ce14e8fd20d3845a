import { hasEffect } from "../../events/treatment";
import { fileProblem } from "../../intake/problem";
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
import { loadRecords, type Records } from "./load-records";
import { earliestDay, treat } from "./proposal";
import { recordsForEach } from "./shared-records";
import { listEvents } from "./stored-event";

export interface Given {
  facts: MarketEvent;
  /** Where it was, if it came in a file. */
  place?: { file: string; row: number };
}

type Named = { name: string; company: string };

const keyOf = ({ id, type, date, otherId, acceptance }: MarketEvent): string =>
  JSON.stringify([id, type, date, otherId, acceptance]);

/** Records events as one batch: one that names no known line, or is on record already, keeps all of them out. */
export async function recordEvents(
  workspace: Workspace,
  given: readonly Given[],
  file?: PackedBlob,
): Promise<Commit<{ eventIds: number[] }>> {
  const records = await loadRecords(workspace, given.map(earliestDay).sort()[0] ?? "");
  const recordsOf = await recordsForEach(workspace, given, records);
  const find = await lineFinder(workspace, records, given);
  const faults = given.flatMap(({ facts: { id }, place }) =>
    find(id) ? [] : { place, id, cause: "is not a line that any review or event knows" },
  );
  refuse(faults);

  const rows: (Named & { facts: MarketEvent; title: string; series: string[] })[] = [];
  for (const { facts } of given) {
    const { name, company } = find(facts.id) as Named;
    const otherName = facts.otherId && (find(facts.otherId)?.name ?? facts.name ?? facts.otherId);
    const touched = (await treat(await recordsOf({ facts }), { id: 0, facts, treatments: [] }))
      .filter(hasEffect)
      .map(({ index }) => index);
    const series = records.indices
      .filter(({ rulebook }) => touched.includes(rulebook.id))
      .map(({ rulebook }) => seriesOf(rulebook));
    rows.push({
      facts,
      name,
      company,
      title: eventTitle(facts, name, otherName),
      series: [...new Set(series)],
    });
  }

  return async (tx, now) => {
    const earlier = await listEvents(tx, {
      where: { withdrawnAt: null, lineId: { in: given.map(({ facts }) => facts.id) } },
    });
    refuse(
      given.flatMap(({ facts, place }) => {
        const same = earlier.find((event) => keyOf(event.facts) === keyOf(facts));
        return same ? { place, id: facts.id, cause: `already has this on record, as event ${same.id}` } : [];
      }),
    );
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
      company,
      companyName: name,
      after: day(facts.date),
      details: { event: first + position, facts, file: file?.hash ?? null },
    }));
    return { events, response: { eventIds: rows.map((_, position) => first + position) } };
  };
}

/** A line is known from a published review, from the data of an open one, or from the event that brought it. */
async function lineFinder(
  workspace: Workspace,
  { market, indices }: Records,
  given: readonly Given[],
): Promise<(id: string) => Named | undefined> {
  const named = new Map<string, Named>();
  const bringing = await listEvents(workspace.db, {
    where: { withdrawnAt: null, type: { in: ["new_issue", "spin_off"] } },
  });
  for (const { type, id, otherId = id, name = id, company = otherId } of [...bringing, ...given].map(
    ({ facts }) => facts,
  ))
    if (type === "new_issue" || type === "spin_off") named.set(otherId, { name, company });
  for (const move of indices.flatMap(({ steps }) => steps.flatMap(({ moves }) => moves)))
    if (move.kind === "add") named.set(move.line.id, move.line);
  const find = (id: string): Named | undefined => market.findLine(id)?.line ?? named.get(id);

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
