import { closeSync, fstatSync, fsyncSync, mkdirSync, openSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { waitForLockSync } from "fs-native-extensions";

/** Gives a secret's file its content unless it has some. Processes that start together in one folder agree on it. */
export function writeOnce(file: string, content: () => string | Buffer): string {
  if (statSync(file, { throwIfNoEntry: false })?.size) return file;
  mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  const descriptor = openSync(file, "a+", 0o600);
  try {
    waitForLockSync(descriptor);
    if (fstatSync(descriptor).size === 0) writeFileSync(descriptor, content());
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  return file;
}
