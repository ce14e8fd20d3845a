import { closeSync, mkdirSync, openSync } from "node:fs";
import path from "node:path";
import { tryLock } from "fs-native-extensions";

/**
 * Keeps other processes out of a folder until the returned function is called. The embedded database has no
 * lock of its own, and two processes in one folder lose committed rows without a word. The operating system
 * holds this lock, so it ends with a killed process and outlasts a suspended one.
 */
export function lockFolder(folder: string): () => void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const descriptor = openSync(path.join(folder, "lock"), "a+");
  if (!tryLock(descriptor)) {
    closeSync(descriptor);
    throw new Error(
      `${folder} is in use by another Groundwork process. Stop that one, or give another folder with --data`,
    );
  }
  return () => closeSync(descriptor);
}
