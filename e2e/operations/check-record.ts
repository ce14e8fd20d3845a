import assert from "node:assert/strict";
import { setFlagsFromString } from "node:v8";
import { withSession } from "../../lib/db/connect";
import { NODE_FLAGS } from "../../lib/testing/node-flags";

for (const flag of NODE_FLAGS) if (flag.includes("wasm")) setFlagsFromString(flag);

/** The database holds each acknowledged command exactly once, in every table that it writes, and nothing else. */
export async function checkRecord(place, acknowledged) {
  const times = (...names) => acknowledged.filter(({ name }) => names.includes(name)).length;
  const logged = (action) => `"LedgerEntry" WHERE action = '${action}'`;
  const releases = times("release-review");
  const expected = {
    [`"CommandReceipt" WHERE split_part(key, ':', 2) IN ('${acknowledged.map(({ key }) => key).join("','")}')`]:
      acknowledged.length,
    '"Revision"': times("open-review", "open-amendment", "load-files"),
    '"Revision" WHERE hash NOT IN (SELECT hash FROM "Blob")': 0,
    [logged("open-amendment")]: times("open-amendment"),
    '"Motion"': times("submit-review"),
    [logged("submit-review")]: times("submit-review"),
    '"MotionVote"': times("cast-vote"),
    [logged("approve")]: times("cast-vote"),
    '"Publication"': releases,
    '"Notice"': releases,
    [logged("release-review")]: releases,
    [`"ReleasedFile" JOIN "Blob" USING (hash) WHERE file = 'constituents.csv'`]: releases,
  };
  await withSession(place, async (session) => {
    for (const [rows, count] of Object.entries(expected))
      assert.equal(
        (await session.query(`SELECT count(*)::int FROM ${rows}`)).rows[0].count,
        count,
        rows.slice(0, 70),
      );
  });
}

/** Asks the server to check its log, and returns how many entries it has. */
export async function checkLog({ manager }, server?) {
  const found = await manager.json("/api/log/verification", {}, server);
  assert.equal(found.intact, true, JSON.stringify(found));
  return found.entries;
}
