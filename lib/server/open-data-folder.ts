import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { openThreads } from "../compute/threads";
import { lockFolder } from "../db/lock-folder";
import { writeOnce } from "../db/write-once";
import { seedDemo } from "../demo/seed-demo";
import { openWorkspace } from "../governance/workspace";
import { openQueue } from "../jobs/queue";
import { sha256 } from "../ledger/hash";
import { notaryFiles, openNotary } from "../ledger/notary";
import { log } from "../diagnostics/log";
import { openRulebookLibrary } from "../rulebook/rulebook-library";
import { ROOT } from "../setup/step.js";
import { connectTo } from "./connect-to";
import { openDerivations } from "./work/derivations/open-derivations";
import type { Runtime } from "./runtime";

export interface OpenFolder extends Runtime {
  close: () => Promise<void>;
}

const THREAD = path.join(ROOT, "dist/cli/thread.js");

/** The threads' entry names all its own code by hash, and package.json the exact version of each library. */
function buildHash(): string {
  return sha256(Buffer.concat([THREAD, path.join(ROOT, "package.json")].map((file) => readFileSync(file))));
}

/** The demo lives in a subfolder and ignores `DATABASE_URL` and `NEXTAUTH_SECRET`, so it shares nothing with real data. */
export async function openDataFolder(data: string, demo: boolean): Promise<OpenFolder> {
  const folder = path.resolve(data, demo ? "demo" : "");
  const settings: Partial<NodeJS.ProcessEnv> = demo ? {} : process.env;
  const unfinished = path.join(folder, "seeding");
  if (demo && existsSync(unfinished)) discardDatabase(folder);

  const connection = await connectTo({ url: settings.DATABASE_URL, folder });
  try {
    const workspace = await openWorkspace(
      connection,
      openRulebookLibrary(path.join(ROOT, "rulebooks")),
      demo,
      openNotary(folder, {
        keyFile: settings.GROUNDWORK_SIGNING_KEY || undefined,
        earlierKeys: settings.GROUNDWORK_EARLIER_KEYS?.split(/[\s,]+/),
      }),
    );
    if (demo && (await workspace.db.user.count()) === 0) {
      process.stderr.write("Filling the demo with made-up reviews. This is done once.\n");
      writeFileSync(unfinished, "");
      await seedDemo(workspace);
      rmSync(unfinished);
    }
    const queue = await openQueue(connection, log);
    const threads = openThreads(THREAD);
    const derivations = openDerivations({ workspace, threads, build: buildHash() }, queue);
    return {
      workspace: { ...workspace, threads, derivations },
      queue,
      derivations,
      folder,
      sessionSecret: settings.NEXTAUTH_SECRET || storedSecret(folder),
      close: () => threads.close().then(queue.close).then(connection.close),
    };
  } catch (error) {
    await connection.close();
    throw error;
  }
}

/** A demo that was stopped while it was being filled is made again. */
function discardDatabase(folder: string): void {
  const unlock = lockFolder(folder);
  rmSync(path.join(folder, "database"), { recursive: true, force: true });
  rmSync(notaryFiles(folder).copies, { force: true });
  unlock();
}

function storedSecret(folder: string): string {
  const file = writeOnce(path.join(folder, "session-secret"), () => randomBytes(32).toString("base64url"));
  const secret = readFileSync(file, "utf8").trim();
  if (!secret) throw new Error(`${file} is blank. Delete it, and a new secret is made`);
  return secret;
}
