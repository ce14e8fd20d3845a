import type { Workspace } from "../governance/workspace";
import { onTheRecord } from "../governance/write-lock";
import { lastSeq } from "../ledger/read-entries";
import { counted } from "../wording/format";
import { LIVE_CLAIM, type Survey, type Unnamed } from "./unnamed-content";

/** Whoever can run the command has the database, and is no user of the app. */
const OPERATOR = { id: "operator", name: "The server's operator" };

/** Deletes what a survey found, and logs it. Null, with nothing deleted, if anything could have come to name some of it. */
export async function purgeContent(
  workspace: Pick<Workspace, "db" | "notary" | "now">,
  { seq, unnamed }: Survey,
): Promise<Unnamed[] | null> {
  if (unnamed.length === 0) return [];
  const hashes = unnamed.map(({ hash }) => hash);
  const list = hashes.join();
  const done = await onTheRecord(workspace, async (tx, log) => {
    // A claim that comes later waits for this transaction, and its command then stores the content again.
    await tx.$executeRaw`LOCK TABLE "BlobClaim" IN EXCLUSIVE MODE`;
    const claimed = await tx.$queryRawUnsafe<unknown[]>(
      `SELECT hash FROM "BlobClaim" WHERE ${LIVE_CLAIM} AND hash = ANY(string_to_array($1, ','))`,
      list,
    );
    if (claimed.length > 0 || (await lastSeq(tx)) !== seq) return false;

    // No other transaction ever sees the trigger switched off.
    await tx.$executeRaw`ALTER TABLE "Blob" DISABLE TRIGGER append_only`;
    await tx.$executeRaw`DELETE FROM "Blob" WHERE hash = ANY(string_to_array(${list}, ','))`;
    await tx.$executeRaw`ALTER TABLE "Blob" ENABLE TRIGGER append_only`;
    await tx.$executeRawUnsafe(`DELETE FROM "BlobClaim" WHERE NOT (${LIVE_CLAIM})`);
    const summary = `Purged ${counted(hashes.length, "piece")} of stored content that nothing named`;
    const bytes = unnamed.reduce((total, blob) => total + blob.bytes, 0);
    await log(OPERATOR, workspace.now(), [{ action: "purge-content", summary, details: { hashes, bytes } }]);
    return true;
  });
  if (!done) return null;
  // The embedded database never does this by itself, and would not use the room again.
  await workspace.db.$executeRaw`VACUUM (SKIP_LOCKED) "Blob"`;
  return unnamed;
}
