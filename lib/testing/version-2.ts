import { randomUUID } from "node:crypto";
import path from "node:path";
import { restore } from "../backup/restore";
import { connectEmbedded, connectServer } from "../db/connect";
import { COMMANDS } from "../governance/all-commands";
import { openItems } from "../governance/reviews/checklist";
import { loadReview } from "../governance/reviews/load-review";
import { openWorkspace } from "../governance/workspace";
import { openNotary } from "../ledger/notary";
import { ROOT } from "../setup/step.js";
import { REASON } from "./committee";
import {
  closedAfterTest,
  hasServer,
  MIGRATIONS,
  newServerDatabase,
  scratchFolder,
  withBareDatabase,
} from "./databases";
import { rulebooks } from "./market";

export const VERSION_2 = path.join(ROOT, "e2e/fixtures/version-2");
export const VERSION_2_SIGNER = "35d20d2464c301180699454b46ea6eecfc03fd3f398520fd8c167275fd2061ca";

/** A fresh copy of the workspace that version 2 left, migrated. Its clock starts on the morning after its last entry. */
export async function upgradedWorkspace() {
  const folder = hasServer ? scratchFolder() : await withBareDatabase(scratchFolder());
  const url = hasServer ? await newServerDatabase() : undefined;
  await restore({ folder, url }, path.join(VERSION_2, "workspace.backup"), MIGRATIONS);
  const connection = closedAfterTest(
    await (url ? connectServer(url, MIGRATIONS) : connectEmbedded(folder, MIGRATIONS)),
  );
  const notary = openNotary(folder, { earlierKeys: [VERSION_2_SIGNER] });
  let time = Date.parse("2026-09-09T09:00:00Z");
  const workspace = {
    ...(await openWorkspace(connection, rulebooks, false, notary)),
    now: () => new Date((time += 1000)),
  };
  const people = await workspace.db.user.findMany();
  const context = (who) => ({ workspace, actor: people.find(({ id }) => id === who) });
  return {
    workspace,
    db: workspace.db,
    context,
    run: (who, name, input) => COMMANDS[name].run(context(who), input, randomUUID()),
    setDay: (date) => (time = Date.parse(`${date}T09:00:00Z`)),
  };
}

/** Takes an open review of an earlier version through the committee again, as far as its approval. */
export async function approveAgain(workspace, reviewId, voters = ["ann", "ben"]) {
  const act = async (id, name, input = {}) =>
    COMMANDS[name].run(
      { workspace, actor: await workspace.db.user.findUnique({ where: { id } }) },
      { reviewId, revisionHash: (await loadReview(workspace, reviewId)).revisionHash, ...input },
      randomUUID(),
    );
  await act("manager", "refresh-review");
  for (const { kind, subject } of openItems(await loadReview(workspace, reviewId)))
    await (kind === "acceptance"
      ? act("manager", "accept-changes", { subjects: [subject] })
      : act("manager", "answer-finding", { subject, reason: REASON }));
  await act("manager", "submit-review");
  for (const who of voters) await act(who, "cast-vote", { choice: "approve" });
  return act;
}
