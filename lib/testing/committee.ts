import { randomUUID } from "node:crypto";
import { COMMANDS } from "../governance/all-commands";
import { checklist } from "../governance/reviews/checklist";
import { loadReview } from "../governance/reviews/load-review";
import { openWorkspace } from "../governance/workspace";
import { files, ids, ladder, range, rulebooks } from "./market";

const PEOPLE = {
  admin: ["administrator"],
  manager: ["manager"],
  dual: ["manager", "member"],
  ann: ["member"],
  ben: ["member"],
  cat: ["member"],
  auditor: ["auditor"],
};

export const REASON = "A reason that is long enough.";

/** C14 enters and C25 leaves. */
export const STANDARD = {
  securities: ladder(30),
  members: ids([...range(1, 13), ...range(15, 20), 25]),
  cappingPrices: ladder(30).map(({ id }) => ({ id, price: 1 })),
};

/** A workspace with one person of each kind, and short ways to act as them on the latest review. */
export async function committee(connection) {
  const workspace = await openWorkspace(connection, rulebooks, false);
  const { db } = workspace;
  const people = Object.entries(PEOPLE).map(([name, roles]) => ({
    id: name,
    name,
    roles,
    email: `${name}@example.test`,
  }));
  await db.user.createMany({
    data: people.map((person) => ({ ...person, passwordHash: "unused", createdAt: new Date() })),
  });

  let reviewId;
  const context = (who) => ({ workspace, actor: people.find(({ id }) => id === who) });
  const run = (who, name, input, key = randomUUID()) => COMMANDS[name].run(context(who), input, key);
  const review = () => loadReview(workspace, reviewId);
  const on = async () => ({ reviewId, revisionHash: (await review()).revisionHash });
  const act = async (who, name, input = {}) => run(who, name, { ...(await on()), ...input });
  const items = async () => {
    const { result, rulebook, manifest } = await review();
    return checklist(result, rulebook, manifest.decisions);
  };

  async function open(
    tables = STANDARD,
    { month = "2026-03", indexId = "korea-tech-20", who = "manager" } = {},
  ) {
    ({ reviewId } = await run(who, "open-review", { indexId, month, files: files(tables) }));
    return review();
  }
  async function submit() {
    const unanswered = (await items()).filter(({ answer }) => !answer);
    const subjects = unanswered.filter(({ kind }) => kind === "acceptance").map(({ subject }) => subject);
    if (subjects.length > 0) await act("manager", "accept-changes", { subjects });
    for (const { subject } of unanswered.filter(({ kind }) => kind !== "acceptance")) {
      await act("manager", "answer-finding", { subject, reason: REASON });
    }
    await act("manager", "submit-review");
  }
  async function approve() {
    await submit();
    for (const who of ["ann", "ben"]) await act(who, "cast-vote", { choice: "approve" });
  }
  async function release() {
    await approve();
    await act("manager", "release-review");
    return review();
  }
  const override = (company, action, who = "manager", clause = "2.2.2") =>
    act(who, "override-company", { company, action, clause, reason: REASON });
  const log = (where = {}) => db.ledgerEntry.findMany({ where, orderBy: { seq: "asc" } });
  return {
    workspace,
    db,
    context,
    run,
    review,
    on,
    act,
    items,
    open,
    submit,
    approve,
    release,
    override,
    log,
    turnTo: (other) => (reviewId = other),
  };
}
