import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { summaryOf, type LoadSummary } from "../../governance/daily-data/load-summary";
import { Refusal } from "../../governance/refusal";
import { DAILY_KINDS } from "../../governance/daily-data/daily-store";
import type { Query } from "../levels/level-view";

const LOADS_A_PAGE = 10;

export interface LoadRow extends LoadSummary {
  seq: number;
  at: string;
  by: string;
  /** The number of its withdrawal, which is a load too. */
  withdrawnBy: number | null;
  /** How many indices have published levels for a day of which it gave a figure. */
  published: number;
}

const loadNumber = (text = ""): number | undefined => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);

/** Newest first, from just `before` a load if one is given. */
export async function listLoads({ workspace: { db } }: Context, before?: string): Promise<LoadRow[]> {
  const loads = await db.dailyLoad.findMany({
    where: { seq: { lt: loadNumber(before) } },
    orderBy: { seq: "desc" },
    take: LOADS_A_PAGE,
  });
  const withdrawals = await db.dailyLoad.findMany({
    where: { seq: { gt: loads.at(-1)?.seq }, summary: { contains: '"withdraws":{' } },
  });
  // Each index's last publication is found by its key, where to group them all would read every published day.
  const published = await db.$queryRaw<{ through: string }[]>`SELECT through FROM
    (SELECT "indexId" FROM "Review" UNION SELECT "indexId" FROM "IndexOpening") AS started, LATERAL
    (SELECT through FROM "LevelPublication" WHERE "indexId" = started."indexId" ORDER BY number DESC LIMIT 1) AS last`;
  return loads.map(({ seq, at, actorName, ...load }) => {
    const summary = summaryOf(load);
    const spans = summary.touched
      ? DAILY_KINDS.flatMap((kind) => summary.touched?.[kind] ?? [])
      : summary.files;
    return {
      seq,
      at: at.toISOString(),
      by: actorName,
      ...summary,
      withdrawnBy: withdrawals.find((other) => summaryOf(other).withdraws?.load === seq)?.seq ?? null,
      published: published.filter(({ through }) => spans.some(({ from }) => from <= through)).length,
    };
  });
}

/** A file exactly as it was uploaded: the first of a kind, or the one at a position in its load. */
export async function loadedFile({ workspace }: Context, query: Query): Promise<BuiltFile> {
  const load = await workspace.db.dailyLoad.findUnique({ where: { seq: loadNumber(query.load) ?? 0 } });
  const files = load ? summaryOf(load).files : [];
  const file = files.find(({ kind }) => kind === query.kind) ?? files[loadNumber(query.file) ?? -1];
  if (!file) throw new Refusal("not-found", "No such file was loaded.");
  return { name: file.name, bytes: await workspace.blobs.bytes(file.hash) };
}
