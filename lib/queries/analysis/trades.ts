import { LRUCache } from "lru-cache";
import { tradesFor, type Trade } from "../../analysis/trades";
import type { Review } from "../../governance/reviews/load-review";
import type { InputRef, Manifest } from "../../governance/reviews/manifest";
import type { Workspace } from "../../governance/workspace";
import { indexOfOpening } from "../../history/opening";
import { parseTyped } from "../../market/exact";
import { decodeVolumes } from "../../market/volume-history";

const DEFAULT_MILLIONS = 1000;

/** In millions of US dollars. Anything unreadable counts as the default. */
export function trackedMillions(written: string | undefined): number {
  const millions = Number(parseTyped(written?.slice(0, 40) ?? ""));
  return millions > 0 && millions <= 1e8 ? millions : DEFAULT_MILLIONS;
}

interface Trades {
  trades: Trade[];
  volumesFrom: string | null;
}

const recent = new LRUCache<string, Trades>({ max: 8 });

/** On the review's own volumes or, without them, those of the release that feeds it. */
export async function tradesOf({ blobs }: Workspace, review: Review, millions: number): Promise<Trades> {
  const key = `${review.revisionHash} ${millions}`;
  const found = recent.get(key) ?? (await workOut(blobs, review, millions));
  recent.set(key, found);
  return found;
}

async function workOut(
  blobs: Workspace["blobs"],
  { manifest, result }: Review,
  millions: number,
): Promise<Trades> {
  const { volumes: own, source } = manifest.inputs;
  const volumes: InputRef | undefined =
    own ??
    (source?.fromRevision && !indexOfOpening(source.fromReview ?? "")
      ? (await blobs.json<Manifest>(source.fromRevision)).inputs.volumes
      : undefined);
  const trades = tradesFor(
    result,
    millions * 1e6,
    volumes && (await blobs.decoded(volumes.table, decodeVolumes)),
  );
  return {
    trades,
    volumesFrom: trades.some(({ usualVolume }) => usualVolume !== null)
      ? (own?.name ?? source?.name ?? null)
      : null,
  };
}
