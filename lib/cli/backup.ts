import { backUp } from "../backup/back-up";
import { restore } from "../backup/restore";
import { readWitnessed } from "../ledger/notary";
import { fingerprintOf } from "../ledger/signing";
import { verifyLog } from "../ledger/verify-log";
import { connectTo, MIGRATIONS } from "../server/connect-to";
import { counted, moment } from "../wording/format";
import { Failure } from "./failure";
import { print } from "./print";

export interface BackupOptions {
  data: string;
  withoutKey?: boolean;
}

export async function backUpTo(file: string, { data, withoutKey }: BackupOptions): Promise<void> {
  const { DATABASE_URL: url, GROUNDWORK_SIGNING_KEY: ownKey } = process.env;
  const { rows, hasKey } = await backUp({ folder: data, url }, file, { withKey: !withoutKey && !ownKey });
  print(
    `Wrote ${counted(rows, "row")} to ${file}.`,
    "It holds work under embargo, password hashes and webhook secrets, and is not encrypted.",
    hasKey
      ? "It also holds the key that signs the log."
      : "It does not hold the key that signs the log. Keep a copy of that elsewhere.",
  );
}

export async function restoreFrom(file: string, { data: folder }: BackupOptions): Promise<void> {
  const place = { folder, url: process.env.DATABASE_URL };
  const { rows, at, hasKey } = await restore(place, file, MIGRATIONS);
  print(`Restored ${counted(rows, "row")}, as they were on ${moment(at)}.`);

  const { db, close } = await connectTo(place);
  try {
    const last = await db.checkpoint.findFirst({ orderBy: { seq: "desc" } });
    if (!last) return;
    // The key may not be here, so its fingerprint is printed for the operator to know.
    const fingerprint = fingerprintOf(last.publicKey);
    const found = await verifyLog(db, {
      fingerprint,
      trusts: () => true,
      witnessed: () => readWitnessed(folder),
    });
    if (!found.intact)
      throw new Failure(`the restored log fails its check at entry ${found.seq} (${found.cause})`);
    print(
      `The log is intact, with ${counted(found.entries, "entry", "entries")}, and signed by the key ${fingerprint}`,
    );
    if (!hasKey)
      print(
        "That key is not in the backup. Name its file in GROUNDWORK_SIGNING_KEY or, if it is lost, put the fingerprint in GROUNDWORK_EARLIER_KEYS.",
      );
  } finally {
    await close();
  }
}
