import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { ROOT } from "../setup/step.js";
import { scratchFolder } from "../testing/databases";

/** Every later version must verify this pack, so it is never made again. */
const PACK = path.join(ROOT, "e2e/fixtures/evidence-pack-v1.zip");
const SIGNER = "70bcda9048240b3fc2b29072772c2511c93c9457c343c8ce293c0649bc3d611f";

function verify(...args) {
  const run = spawnSync(process.execPath, [path.join(ROOT, "lib/cli/groundwork.js"), "verify", ...args], {
    encoding: "utf8",
  });
  expect(run.stderr).not.toMatch(/^\s+at /m);
  return run;
}

test("the stored pack verifies, replays and names its signer", () => {
  expect(verify(PACK)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`the same constituent file of 30 lines.\nSigner: ${SIGNER}`),
  });
  const pinned = verify(PACK, "--key", SIGNER, "--json");
  expect([pinned.status, JSON.parse(pinned.stdout)]).toMatchObject([
    0,
    { verified: true, signer: SIGNER, review: "asia-top-capped-2026-03" },
  ]);
});

test("a changed copy exits 1 and names each file at fault", () => {
  const { "votes.json": _, ...files } = unzipSync(readFileSync(PACK));
  files["inputs/securities/securities.csv"][100] ^= 1;
  const copy = path.join(scratchFolder(), "copy.zip");
  writeFileSync(copy, zipSync(files));
  const { status, stdout, stderr } = verify(copy, "--json");
  expect([status, JSON.parse(stdout).verified]).toEqual([1, false]);
  expect(stderr).toContain("votes.json: is missing\ninputs/securities/securities.csv: has been changed");
});

test.each([
  [[PACK, "--key", "0".repeat(64)], 1, `is by the key ${SIGNER}`],
  [["no-such-pack.zip"], 1, "there is no such file"],
  [[], 2, "pack"],
])("another key, no such file and no argument each fail with their cause (%#)", (args, status, cause) => {
  expect(verify(...args)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(cause) });
});
