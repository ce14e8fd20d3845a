import type { Queries } from "../../../db/database";
import type { Derivation } from "../../../db/generated/client";
import type { Workspace } from "../../../governance/workspace";
import { dropParts } from "../../../ledger/parts";

const KEPT_MS = 24 * 3_600_000;
const KEPT_BYTES = 512 * 1024 * 1024;

type Named = Pick<Derivation, "key" | "owner">;

export async function forget(db: Queries, { key, owner }: Named): Promise<void> {
  await db.derivation.deleteMany({ where: { key, owner } });
  await dropParts(db, owner);
}

/** Those of more than a day ago, and any result that newer ones leave no room for. The newest stays, whatever its size. */
export async function forgetOldResults({ db, now }: Workspace): Promise<void> {
  const expired = new Date(now().getTime() - KEPT_MS).toISOString();
  const old = await db.$queryRaw<Named[]>`SELECT key, owner FROM (
      SELECT *, sum("askedSize"::bigint + "madeSize") OVER (
        ORDER BY "seenAt" DESC ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS newer
      FROM "Derivation") AS sized
    WHERE "createdAt" < ${expired}::text::timestamptz OR ("madeSize" IS NOT NULL AND newer > ${KEPT_BYTES})`;
  for (const row of old) await forget(db, row);
}
