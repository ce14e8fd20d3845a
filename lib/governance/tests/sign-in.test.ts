import { scryptSync } from "node:crypto";
import { expect, test } from "vitest";
import { sha256 } from "../../ledger/hash";
import { committee, REASON } from "../../testing/committee";
import { range } from "../../testing/market";
import { readRoster } from "../access/roster";
import { acceptInvitation } from "../people/accept-invitation";
import { beginSession, endSession, findSession } from "../people/sessions";
import { signInByPassword } from "../people/sign-in";
import { signInByProvider } from "../people/sign-on";

const PASSWORD = "a long enough password";

/** A hash carries its own cost, so a cheap one keeps these tests quick. */
const passwordHash = `scrypt$16$1$1$${btoa("salt")}$${scryptSync(PASSWORD, "salt", 32, { N: 16, r: 1, p: 1 }).toString("base64")}`;

async function signingIn() {
  const team = await committee();
  await team.db.user.updateMany({ data: { passwordHash } });
  async function attempt(who, password, client = "office") {
    const answer = await signInByPassword(team.workspace, `${who}@example.test`, password, client);
    return answer.id ?? answer;
  }
  async function signOn(subject, email) {
    const answer = await signInByProvider(team.workspace, subject, email);
    return answer.id ?? answer.refused;
  }
  return { ...team, attempt, signOn };
}

test("five wrong passwords close an account to every client for a quarter of an hour", async () => {
  const { attempt, workspace } = await signingIn();
  const start = workspace.now().getTime();
  const atMinute = (minute) => (workspace.now = () => new Date(start + minute * 60_000));
  atMinute(0);
  for (const number of range(1, 4)) await attempt("ann", `guess ${number}`);
  expect(await attempt("ann", PASSWORD)).toBe("ann");
  for (const number of range(1, 5)) expect(await attempt("ann", `guess ${number}`)).toBe("wrong");
  atMinute(14);
  expect([await attempt("ann", PASSWORD, "home"), await attempt("ben", PASSWORD)]).toEqual([
    "too-many",
    "ben",
  ]);
  atMinute(16);
  expect(await attempt("ann", PASSWORD)).toBe("ann");
});

test("guesses sent together do not pass the limit", async () => {
  const { attempt } = await signingIn();
  const answers = await Promise.all(range(1, 20).map(() => attempt("ann", "guess")));
  expect(answers.filter((answer) => answer === "too-many").length).toBeGreaterThanOrEqual(15);
});

test("a hundred wrong passwords close every account to that client", async () => {
  const { attempt, db, workspace } = await signingIn();
  const at = workspace.now();
  await db.signInAttempt.createMany({
    data: range(1, 99).map((number) => ({
      id: `${number}`,
      account: `${number}`,
      origin: sha256("client office"),
      at,
    })),
  });
  expect([
    await attempt("nobody", "guess"),
    await attempt("ann", PASSWORD),
    await attempt("ann", PASSWORD, "home"),
  ]).toEqual(["wrong", "too-many", "ann"]);
});

test("single sign-on links a verified address once, creates nobody, and stops with deactivation", async () => {
  const { run, log, attempt, signOn } = await signingIn();
  expect([await signOn("one", null), await signOn("one", "stranger@example.test")]).toEqual([
    "address-not-verified",
    "address-unknown",
  ]);
  expect(await signOn("one", "ann@example.test")).toBe("ann");
  expect([await signOn("one", "ben@example.test"), await signOn("two", "ann@example.test")]).toEqual([
    "ann",
    "linked-to-another-account",
  ]);
  expect(await log()).toMatchObject([{ action: "link-sign-on", actorId: "ann" }]);
  await run("admin", "change-person", { userId: "ann", roles: ["member"], active: false });
  expect([await signOn("one", "ann@example.test"), await attempt("ann", PASSWORD)]).toEqual([
    "deactivated",
    "wrong",
  ]);
});

test("an unlink ends a person's sessions, lets their next account link, and leaves them able to consent", async () => {
  const { workspace, db, run, log, signOn } = await signingIn();
  await db.user.update({ where: { id: "ann" }, data: { passwordHash: null } });
  await signOn("old one", "ann@example.test");
  const session = await beginSession(workspace, { id: "ann", sessionEpoch: 0 });
  const unlink = () => run("admin", "unlink-sign-on", { userId: "ann", reason: REASON });
  await unlink();
  await expect(unlink()).rejects.toThrow("is not linked");
  expect(await findSession(workspace, session)).toBeNull();
  expect((await readRoster(workspace, db)).accounts.find(({ id }) => id === "ann").joined).toBe(true);
  expect([
    await signOn("old one", null),
    await signOn("new one", "ann@example.test"),
    await signOn("old one", "ann@example.test"),
  ]).toEqual(["address-not-verified", "ann", "linked-to-another-account"]);
  expect(await log({ action: "unlink-sign-on" })).toMatchObject([{ actorId: "admin", reason: REASON }]);
});

test("a session lasts twelve hours however much it is used, and ends with sign-out or a new password", async () => {
  const { workspace, run } = await signingIn();
  const start = workspace.now().getTime();
  const after = (ms) => (workspace.now = () => new Date(start + ms));
  after(0);
  const begin = (id) => beginSession(workspace, { id, sessionEpoch: 0 });
  const sessions = [await begin("ann"), await begin("ann"), await begin("ben")];
  const live = () => Promise.all(sessions.map(async (id) => (await findSession(workspace, id))?.actor.id));
  expect(await live()).toEqual(["ann", "ann", "ben"]);
  await endSession(workspace, sessions[0]);
  await run("ben", "change-password", { currentPassword: PASSWORD, password: `${PASSWORD}!` });
  after(12 * 3_600_000 - 1);
  expect(await live()).toEqual([undefined, "ann", undefined]);
  after(12 * 3_600_000);
  expect(await live()).toEqual([undefined, undefined, undefined]);
});

test("a password that is set from a link works at once, though the account was locked", async () => {
  const { attempt, workspace, run } = await signingIn();
  for (const number of range(1, 5)) await attempt("ann", `guess ${number}`);
  expect(await attempt("ann", PASSWORD)).toBe("too-many");
  const { token } = await run("admin", "reinvite-person", { userId: "ann" });
  await acceptInvitation(workspace, { token, password: "a new and long password" });
  expect(await attempt("ann", "a new and long password")).toBe("ann");
});
