import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** A folder for what outlives a test file, removed when the run ends. */
export default function setup({ provide }) {
  const folder = mkdtempSync(path.join(tmpdir(), "gw-run-"));
  provide("runFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
