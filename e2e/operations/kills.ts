import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { serve } from "../support/server";
import { checkLog, checkRecord } from "./check-record";
import { reviewRunner, setUpTeam } from "./team";

export const TARGETS = ["load-files", "cast-vote", "release-review"];

/**
 * Kills the server at a random moment of the next `target` command, and carries on with its replacement as a client
 * would. Says whether the kill came before the commit, between it and the answer, or after the answer.
 */
export async function killDuring(target, { team, runner, server, replace }) {
  await runner.until(target);
  const before = await checkLog(team);
  const answered = runner.send().then(
    () => true,
    // An error with a status came from the server, and not from its death.
    (error) => (error.status ? error : false),
  );
  await Promise.race([answered, setTimeout(Math.random() * 1.2 * runner.took(target))]);
  await server.stop("SIGKILL");
  const outcome = await answered;
  if (outcome instanceof Error) throw outcome;

  await replace();
  const after = await checkLog(team);
  if (outcome) assert.ok(after > before, `an acknowledged ${target} was lost`);
  else await runner.send();
  if (after > before)
    assert.equal(await checkLog(team), after, `a ${target} was half-written, or written twice`);
  return outcome ? "afterAnswer" : after > before ? "beforeAnswer" : "beforeCommit";
}

/** Does that for each of `targets`, starting the server again each time, and then checks the whole record. */
export async function survivesKills(place, targets, { progress, atEnd } = {}) {
  const start = () => serve(place.folder, { DATABASE_URL: place.url ?? "" });
  let server = await start();
  const landed = { beforeCommit: 0, beforeAnswer: 0, afterAnswer: 0 };
  try {
    const team = await setUpTeam(server.setupLink, () => server);
    const runner = reviewRunner(team);
    const replace = async () => (server = await start());
    for (const target of targets) {
      landed[await killDuring(target, { team, runner, server, replace })]++;
      progress?.(landed);
    }

    await atEnd?.(team, runner);
    await server.stop();
    await checkRecord(place, runner.acknowledged);
    return { ...landed, acknowledged: runner.acknowledged.length };
  } finally {
    await server.stop("SIGKILL");
  }
}
