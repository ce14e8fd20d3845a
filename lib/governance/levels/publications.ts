import type { Queries } from "../../db/database";
import { ENGINE_VERSION } from "../../engine/review-result";
import type { LevelMonth } from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import { packBytes, packJson, saveBlobs, type PackedBlob } from "../../ledger/blobs";
import { sha256 } from "../../ledger/hash";
import { dateOfDay, type CalendarDate, type Month } from "../../market/calendar-date";
import { packFloats, unpackFloats } from "../../market/pack-floats";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Context } from "../command";
import { readCommittee, seriesOf, whyNotManage } from "../committees/committee";
import { Refusal, refuseIf } from "../refusal";
import type { Actor } from "../roles";
import { currentRulebook, listedRulebooks, reviewingRulebook } from "../rulebooks/current-rulebook";
import type { Workspace } from "../workspace";
import type { CurrentInputs } from "./pinned-inputs";

/** An index's whole series as it stood after some days were published, or after a recalculation. */
export interface LevelPublication {
  indexId: string;
  number: number;
  /** Only a recalculation raises it. Within a version, a published figure never changes. */
  version: number;
  /** The version of the arithmetic that worked it out, and that replays it. */
  engine: number;
  base: number;
  from: CalendarDate;
  through: CalendarDate;
  inputsHash: string;
  seriesHash: string;
  /** The blob of its `Resume`. There is none in its first month. */
  resumeHash: string | null;
  at: Date;
  actorName: string;
  /** Set on the first publication of each later version. */
  motionId: string | null;
}

/** An index that is reviewed with another is calculated with it too, as one of its parts. */
export async function calculatedAs(
  workspace: Workspace,
  indexId: string,
): Promise<{ own: Rulebook; family: Rulebook; part: string }> {
  const own = await currentRulebook(workspace, indexId);
  return own.reviewedWith === undefined
    ? { own, family: own, part: WHOLE }
    : { own, family: await reviewingRulebook(workspace, indexId), part: own.id };
}

/** The index with which another is calculated, for a command that only a manager of its series may give. */
export async function managedFamily({ workspace, actor }: Context, indexId: string): Promise<Rulebook> {
  const family = await reviewingRulebook(workspace, indexId);
  const outsider = whyNotManage(await readCommittee(workspace.db, seriesOf(family)), actor);
  if (outsider) throw new Refusal("forbidden", outsider);
  return family;
}

/** Every index that is calculated in its own right, and whose series this person manages. */
export async function managedFamilies({ workspace, actor }: Context): Promise<Rulebook[]> {
  const managed: Rulebook[] = [];
  for (const rulebook of await listedRulebooks(workspace)) {
    const committee = await readCommittee(workspace.db, seriesOf(rulebook));
    if (!rulebook.reviewedWith && !whyNotManage(committee, actor)) managed.push(rulebook);
  }
  return managed;
}

/** Of a version, or else of the one in force. */
export function latestPublication(
  db: Queries,
  indexId: string,
  version?: number,
): Promise<LevelPublication | null> {
  return db.levelPublication.findFirst({ where: { indexId, version }, orderBy: { number: "desc" } });
}

/** In date order. With `last`, only so many of the latest months. */
export async function readSeries(
  { blobs }: Pick<Workspace, "blobs">,
  { seriesHash }: Pick<LevelPublication, "seriesHash">,
  last = Infinity,
): Promise<Map<Month, LevelMonth>> {
  const hashes = Object.entries(await blobs.json<Record<Month, string>>(seriesHash))
    .sort()
    .slice(-last);
  return new Map(
    await Promise.all(
      hashes.map(
        async ([month, hash]) => [month, await blobs.decoded(hash, unpackFloats<LevelMonth>)] as const,
      ),
    ),
  );
}

export interface PackedSeries
  extends
    Pick<LevelPublication, "from" | "through" | "seriesHash">,
    Partial<Pick<LevelPublication, "resumeHash">> {
  blobs: PackedBlob[];
}

/** A month that is as it was in the last publication is not stored again. Those before `since` are taken from it. */
export async function packSeries(
  workspace: Pick<Workspace, "blobs">,
  months: ReadonlyMap<Month, LevelMonth>,
  last: Pick<LevelPublication, "seriesHash"> | null,
  since: Month = "",
): Promise<PackedSeries> {
  const stored = last ? await workspace.blobs.json<Record<Month, string>>(last.seriesHash) : {};
  const hashes = Object.fromEntries(Object.entries(stored).filter(([month]) => month < since));
  const blobs: PackedBlob[] = [];
  for (const [month, { values, ...header }] of months) {
    const bytes = packFloats(header, values);
    hashes[month] = sha256(bytes);
    if (hashes[month] !== stored[month]) blobs.push(packBytes(bytes));
  }
  const list = packJson(hashes);
  const days = [...months.values()].flatMap((month) => month.days);
  return {
    from: dateOfDay(days[0] ?? 0),
    through: dateOfDay(days.at(-1) ?? 0),
    seriesHash: list.hash,
    blobs: [...blobs, list],
  };
}

export async function requireLatest(
  tx: Queries,
  indexId: string,
  last: LevelPublication | null,
): Promise<void> {
  const now = await latestPublication(tx, indexId);
  refuseIf(now?.number === last?.number ? null : "Levels were published meanwhile. Check them again.");
}

/** Adds the publication that follows `last`. With a motion, it begins a new version. */
export async function savePublication(
  tx: Queries,
  next: { indexId: string; base: number; inputs: CurrentInputs; series: PackedSeries; motionId?: string },
  last: LevelPublication | null,
  { actor, at }: { actor: Actor; at: Date },
): Promise<LevelPublication> {
  const { indexId, base, inputs, motionId } = next;
  const { blobs, ...series } = next.series;
  await requireLatest(tx, indexId, last);
  const all = [...inputs.blobs, ...blobs];
  const known = await tx.blob.findMany({
    where: { hash: { in: all.map(({ hash }) => hash) } },
    select: { hash: true },
  });
  await saveBlobs(
    tx,
    all.filter(({ hash }) => !known.some((blob) => blob.hash === hash)),
  );
  const numbers = { number: (last?.number ?? 0) + 1, version: (last?.version ?? 1) + (motionId ? 1 : 0) };
  return tx.levelPublication.create({
    data: {
      indexId,
      ...numbers,
      engine: ENGINE_VERSION,
      base,
      ...series,
      inputsHash: inputs.hash,
      at,
      actorName: actor.name,
      motionId,
    },
  });
}
