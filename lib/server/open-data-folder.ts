import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { openThreads } from "../compute/threads";
import { connectEmbedded, connectServer } from "../db/connect";
import type { Connection } from "../db/database";
import { lockFolder } from "../db/lock-folder";
import { seedDemo } from "../demo/seed-demo";
import { openWorkspace } from "../governance/workspace";
import { openNotary } from "../ledger/notary";
import { openRulebookLibrary } from "../rulebook/rulebook-library";
import { ROOT } from "../setup/step.js";
import type { Runtime } from "./runtime";

const MIGRATIONS = path.join(ROOT, "prisma/migrations");

export interface OpenFolder extends Runtime, Connection {
  folder: string;
}

/** The demo lives in a subfolder and ignores `DATABASE_URL` and `NEXTAUTH_SECRET`, so it shares nothing with real data. */
export async function openDataFolder(data: string, demo: boolean): Promise<OpenFolder> {
  const folder = path.resolve(data, demo ? "demo" : "");
  const settings: Partial<NodeJS.ProcessEnv> = demo ? {} : process.env;
  const unfinished = path.join(folder, "seeding");
  if (demo && existsSync(unfinished)) discardDatabase(folder);

  const url = settings.DATABASE_URL;
  const connection = await (url ? connectServer(url, MIGRATIONS) : connectEmbedded(folder, MIGRATIONS));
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
    return {
      ...connection,
      workspace: { ...workspace, threads: openThreads(path.join(ROOT, "dist/cli/thread.js")) },
      folder,
      sessionSecret: settings.NEXTAUTH_SECRET || storedSecret(folder),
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
  rmSync(path.join(folder, "checkpoints.jsonl"), { force: true });
  unlock();
}

function storedSecret(folder: string): string {
  const file = path.join(folder, "session-secret");
  const stored = existsSync(file) ? readFileSync(file, "utf8").trim() : "";
  if (stored) return stored;
  const secret = randomBytes(32).toString("base64url");
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(file, secret, { mode: 0o600 });
  return secret;
}
