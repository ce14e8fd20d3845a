import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { runReview } from "../engine/run-review";
import { COMMANDS } from "../governance/all-commands";
import { expectDecision } from "../governance/reviews/expect-decision";
import { loadSnapshot } from "../governance/reviews/load-snapshot";
import { departuresIn } from "../governance/reviews/manifest";
import { blobReader } from "../ledger/blobs";
import { whatIf } from "../queries/analysis/what-if";
import { previewDecision } from "../queries/preview-decision";
import { buildCommandLine } from "../setup/build-command-line.js";
import { engineData } from "../snapshot/snapshot";
import { committee, REASON, STANDARD } from "../testing/committee";
import { files, ladder } from "../testing/market";
import { openThreads } from "./threads";

const entry = path.join(path.dirname(await buildCommandLine()), "thread.js");
const startThreads = () => openThreads(entry);
let threads = startThreads();
afterAll(() => threads.close());

test("a long review is read and run on threads, which can be stopped, refuse, and screen only once", async () => {
  const { workspace, context, db, turnTo, review, on } = await committee();
  workspace.threads = threads;
  let steps = [];
  const manager = { ...context("manager"), report: (step) => steps.push(step) };
  const securities = ladder(1600).map((line) => ({
    ...line,
    name: `A made-up company with the long name of ${line.id}`,
  }));
  const open = (lines, who = manager) =>
    COMMANDS["open-review"].run(
      who,
      {
        indexId: "korea-tech-20",
        month: "2026-03",
        files: files({ securities: lines, members: STANDARD.members }),
      },
      "one-key",
    );

  // Work that ran on this thread would report each of its steps before anything could stop it.
  const stop = new AbortController();
  const stopping = (step) => (steps.push(step), stop.abort());
  await expect(open(securities, { ...manager, signal: stop.signal, report: stopping })).rejects.toThrow(
    "was cancelled",
  );
  expect(steps).toEqual(["Reading the securities"]);
  await expect(open(securities.with(1500, { ...securities[1500], price: "dear" }))).rejects.toMatchObject({
    kind: "invalid",
    problems: [{ row: 1502, column: "price" }],
  });
  expect(await db.blob.count()).toBe(0);

  turnTo((await open(securities)).reviewId);
  expect(steps).toContain("Screening 1,600 lines");
  const { reviewId, revisionHash, ...first } = { ...(await review()), ...(await on()) };
  const { company } = first.result.lines[0];
  // A new thread has screened nothing, until a manager opens a company.
  await threads.close();
  workspace.threads = threads = startThreads();
  await expectDecision(manager, await review());
  steps = [];
  const effect = await previewDecision(manager, reviewId, {
    revision: revisionHash,
    company,
    clause: "2.2.2",
  });
  expect(effect.moves.find((move) => move.company === company)).toMatchObject({ to: null });
  const override = { reviewId, revisionHash, company, action: "force-out", clause: "2.2.2", reason: REASON };
  await COMMANDS["override-company"].run(manager, override, "another-key");
  expect(steps).toEqual(["Selecting and weighting", "Saving"]);

  // What is stored, read as a new server would, is what the engine gives from nothing.
  workspace.blobs = blobReader(db);
  const { manifest, rulebook, result } = await review();
  const afresh = runReview({
    rulebook,
    review: "2026-03",
    ...engineData(await loadSnapshot(workspace, manifest.inputs)),
    ...departuresIn(manifest.decisions),
  });
  expect({ ...result, checks: undefined }).toEqual(afresh);
  const size = async (hash) => (await workspace.blobs.bytes(hash)).length;
  expect(await size(manifest.result)).toBeLessThan((await size(manifest.rulesOnly)) / 20);

  // The smallest company grows past the largest, and the override stands.
  const supposed = await whatIf(workspace, await review(), [
    { kind: "price", subject: "C1600", value: "50" },
  ]);
  expect(supposed.effect.moves.filter(({ from }) => from === null)).toMatchObject([
    { company: "C1600", rank: 1 },
  ]);

  const decisionId = manifest.decisions[0].id;
  await COMMANDS["withdraw-decision"].run(
    manager,
    { ...(await on()), decisionId, reason: REASON },
    "third-key",
  );
  expect((await review()).manifest.result).toBe(first.manifest.result);
}, 120_000);
