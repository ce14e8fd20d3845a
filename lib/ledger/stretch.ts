import type { Queries } from "../db/database";
import type { Entry } from "./entry";
import type { Checkpoint } from "./signing";
import { verifyChain, type Chain, type Verification } from "./verify-chain";

/** The embedded database reads on the thread that answers requests, so each read is kept short. */
export const STRETCH = 1000;

type Signed = Pick<Checkpoint, "seq" | "hash">;

/** Some entries in a row, and what was signed among them. The rows are JSON, which is cheap to hand to a thread. */
export interface Stretch {
  after: Chain;
  entries: string;
  checkpoints: string;
  /** Checkpoints that were read beforehand, such as the copies outside the database. */
  witnessed: readonly Signed[];
}

export interface StretchVerdict {
  chain: Verification;
  /** The first entry that is not the one that was signed. */
  rewritten?: number;
}

export async function readStretch(db: Queries, after: Chain, witnessed: readonly Signed[]): Promise<Stretch> {
  // A row that was slipped in before the first must be seen too.
  const from = after.entries > 0 ? after.entries + 1 : -(2 ** 31);
  const [row] = await db.$queryRaw<{ entries: string | null; checkpoints: string | null }[]>`SELECT
    (SELECT json_agg(entry ORDER BY seq)::text
      FROM (SELECT * FROM "LedgerEntry" WHERE seq >= ${from}::int ORDER BY seq LIMIT ${STRETCH}::int) AS entry) AS entries,
    (SELECT json_agg(signed)::text
      FROM (SELECT seq, hash FROM "Checkpoint" WHERE seq BETWEEN ${from}::int AND ${after.entries + STRETCH}::int) AS signed) AS checkpoints`;
  return { after, witnessed, entries: row?.entries ?? "[]", checkpoints: row?.checkpoints ?? "[]" };
}

export function verifyStretch({ after, witnessed, ...rows }: Stretch): StretchVerdict {
  const entries = JSON.parse(rows.entries) as Entry[];
  const chain = verifyChain(entries, after);
  if (!chain.intact) return { chain };
  const contradicted = [...witnessed, ...(JSON.parse(rows.checkpoints) as Signed[])]
    .sort((a, b) => a.seq - b.seq)
    .find(({ seq, hash }) => seq <= chain.entries && entries[seq - after.entries - 1]?.hash !== hash);
  return { chain, rewritten: contradicted?.seq };
}
