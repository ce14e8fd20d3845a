import { randomUUID } from "node:crypto";
import { COMMANDS } from "../governance/all-commands";
import { checklist } from "../governance/reviews/checklist";
import { loadReview } from "../governance/reviews/load-review";
import { openWorkspace } from "../governance/workspace";
import { emptyDatabase, scratchNotary } from "./databases";
import { files, ids, ladder, range, rulebooks } from "./market";

const PEOPLE = {
  admin: ["administrator"],
  manager: ["manager"],
  dual: ["manager", "member"],
  ann: ["member"],
  ben: ["member"],
  cat: ["member"],
  dan: ["member"],
  auditor: ["auditor"],
};

export const REASON = "A reason that is long enough.";

/** C14 enters and C25 leaves. */
export const STANDARD = {
  securities: ladder(30),
  members: ids([...range(1, 13), ...range(15, 20), 25]),
  cappingPrices: ladder(30).map(({ id }) => ({ id, price: 1 })),
};

/** Dan and Dual are left outside it. */
const SEATS = {
  chairId: "cat",
  memberIds: ["ann", "ben", "cat"],
  managerIds: ["manager"],
  quorum: 2,
  higherQuorum: 3,
};

/**
 * A workspace with one person of each kind, and short ways to act as them on the latest review. Its clock starts
 * on 9 March 2026, between that review's cut-off and its effective date, and moves a second whenever it is read.
 */
export async function committee(connection?) {
  let time = Date.parse("2026-03-09T09:00:00Z");
  const workspace = {
    ...(await openWorkspace(connection ?? (await emptyDatabase()), rulebooks, false, scratchNotary())),
    now: () => new Date((time += 1000)),
  };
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
  async function vote(...voters) {
    for (const who of voters) await act(who, "cast-vote", { choice: "approve" });
  }
  async function approve() {
    await submit();
    await vote("ann", "ben");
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
    vote,
    rule: (ruling) => act("manager", "make-ruling", { ruling, reason: REASON }),
    load: (tables) => act("manager", "load-files", { files: files(tables) }),
    announce: (revisableUntil = "2026-03-13") => act("manager", "announce-review", { revisableUntil }),
    amend: (kind = "amendment") => act("manager", "open-amendment", { kind, reason: REASON }),
    seat: (series = "Asia Tech+", changes = {}) =>
      run("admin", "set-committee", { series, ...SEATS, reason: REASON, ...changes }),
    held: async () => (await review()).result.lines.map(({ id }) => id).sort(),
    setDay: (date) => (time = Date.parse(`${date}T09:00:00Z`)),
    turnTo: (other) => (reviewId = other),
  };
}
