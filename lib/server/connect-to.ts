import path from "node:path";
import { connectEmbedded, connectServer } from "../db/connect";
import type { Connection } from "../db/database";
import { ROOT } from "../setup/step.js";

export const MIGRATIONS = path.join(ROOT, "prisma/migrations");

export function connectTo({ url, folder }: { url?: string; folder: string }): Promise<Connection> {
  return url ? connectServer(url, MIGRATIONS) : connectEmbedded(folder, MIGRATIONS);
}
