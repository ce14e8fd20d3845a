import { existsSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { PGlite, type Transaction } from "@electric-sql/pglite";
import { IN_UTC } from "./database";
import { lockFolder } from "./lock-folder";
import { requireRoom } from "./outage";

export type Embedded = Pick<PGlite, "query" | "exec" | "transaction" | "close">;

/**
 * Opens the database kept in a folder, creating it if need be. After a panic, as when its write-ahead log meets a
 * full disk, PostgreSQL must start again from that log. No supervisor does that for the embedded one, so this does.
 */
export async function openEmbedded(folder: string): Promise<Embedded> {
  const unlock = lockFolder(folder);
  const cluster = path.join(folder, "database");
  let running: PGlite | undefined;
  let closed = false;
  let turn: Promise<unknown> = Promise.resolve();

  async function start(): Promise<PGlite> {
    if (closed) throw new Error("The embedded database is closed");
    requireRoom(folder);
    await ensureCluster(cluster);
    const pglite = await PGlite.create(cluster);
    await pglite.exec(IN_UTC);
    return pglite;
  }

  // One that has panicked is not closed, because that would write from the state that it could not trust.
  function noteFailure(error: unknown): never {
    if ((error as { severity?: string } | null)?.severity === "PANIC") running = undefined;
    throw error;
  }

  /** It does one thing at a time anyway. Queueing here keeps waiting work away from one that has panicked. */
  function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const done = turn.then(work).catch(noteFailure);
    turn = done.catch(() => undefined);
    return done;
  }
  const using = <Value>(work: (pglite: PGlite) => Promise<Value>): Promise<Value> =>
    inTurn(async () => work((running ??= await start())));

  const watched = (tx: Transaction): Transaction => ({
    ...tx,
    query: <Row>(...args: Parameters<Transaction["query"]>) => tx.query<Row>(...args).catch(noteFailure),
    // Prisma's adapter does not wait for this, so a failure would end the process.
    rollback: () => tx.rollback().catch(() => undefined),
  });

  running = await start().catch((error: unknown) => {
    unlock();
    throw error;
  });
  return {
    query: <Row>(...args: Parameters<PGlite["query"]>) => using((pglite) => pglite.query<Row>(...args)),
    exec: (...args) => using((pglite) => pglite.exec(...args)),
    transaction: (work) => using((pglite) => pglite.transaction((tx) => work(watched(tx)))),
    close: () =>
      inTurn(async () => {
        closed = true;
        await running?.close();
      }).finally(unlock),
  };
}

/** A new cluster is made beside its place and moved in whole, so that an interrupted first start leaves none. */
async function ensureCluster(folder: string): Promise<void> {
  if (existsSync(folder)) return;
  const unfinished = `${folder}-new`;
  rmSync(unfinished, { recursive: true, force: true });
  await (await PGlite.create(unfinished)).close();
  renameSync(unfinished, folder);
}
