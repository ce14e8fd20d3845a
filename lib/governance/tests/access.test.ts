import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { listAwaiting } from "../../notify/awaiting";
import { accessTasks } from "../../queries/inbox/access-tasks";
import { committee, REASON } from "../../testing/committee";
import { COMMANDS } from "../all-commands";
import { acceptInvitation } from "../people/accept-invitation";
import { signInByProvider } from "../people/sign-on";
import { tokenActor } from "../people/token-actor";
import { loadVisible } from "../reviews/embargo";

const password = "a long enough password";

/** A review under embargo, whose committee is Ann, Ben and Cat, with one manager. Dan and Dual are outside it. */
async function underEmbargo() {
  const team = await committee();
  const { workspace, db } = team;
  await team.seat();
  const { id: reviewId } = await team.open();
  const as = async (id) => ({ workspace, actor: await db.user.findUnique({ where: { id } }) });
  const run = async (who, name, input) => COMMANDS[name].run(await as(who), input, randomUUID());
  const sees = (context) =>
    loadVisible(context, reviewId).then(Boolean, ({ kind }) => (kind === "forbidden" ? false : kind));
  return {
    ...team,
    run,
    as,
    sees,
    reads: async (id) => sees(await as(id)),
    give: (userId, roles, who = "admin", active = true) =>
      run(who, "change-person", { userId, roles, active }),
    invite: (name, roles) => run("admin", "add-person", { name, email: `${name}@example.test`, roles }),
    decide: (who, { requestId }, choice = "consent") =>
      run(who, "decide-access", { requestId, choice, comment: REASON }),
    accept: ({ token }) => acceptInvitation(workspace, { token, password }),
  };
}

test("an administrator becomes an auditor only when an insider consents, and her token follows", async () => {
  const { give, decide, reads, sees, run, as, log, workspace } = await underEmbargo();
  const { secret } = await run("admin", "create-token", { name: "Mine", scopes: ["read"] });
  const byToken = async () => sees({ workspace, actor: await tokenActor(workspace, secret, "read") });
  const asked = await give("admin", ["administrator", "auditor"]);
  expect(asked.waiting).toContain("once ann, ben, cat or manager consents");
  expect([await reads("admin"), await byToken()]).toEqual([false, false]);
  const [mail] = await listAwaiting(workspace);
  for (const [who, told] of Object.entries({ ann: 1, manager: 1, dan: 0, admin: 0, auditor: 0 })) {
    expect(await accessTasks(await as(who)), who).toHaveLength(told);
    expect(Number(mail.awaits((await as(who)).actor)), who).toBe(told);
  }
  await expect(decide("admin", asked)).rejects.toThrow("someone else must consent");
  await expect(decide("dan", asked)).rejects.toThrow("This is for ann, ben, cat or manager");

  await decide("ann", asked);
  expect([await reads("admin"), await byToken()]).toEqual([true, true]);
  await expect(decide("ben", asked, "refuse")).rejects.toThrow("has been granted");
  expect((await log()).slice(-3)).toMatchObject([
    { action: "request-access", actorId: "admin" },
    { action: "decide-access", actorId: "ann", reason: REASON },
    { action: "change-person", before: "Administrator", after: "Administrator, Auditor" },
  ]);
  expect(await give("admin", ["administrator"])).toEqual({});
  expect(await reads("admin")).toBe(false);
});

test("so does a seat for herself, while a seat or a role for someone known is given at once", async () => {
  const { give, decide, reads, seat } = await underEmbargo();
  await seat("Asia Tech+", { memberIds: ["ann", "ben", "cat", "dan"] });
  await give("dual", ["auditor"]);
  expect([await reads("dan"), await reads("dual")]).toEqual([true, true]);
  // The role alone opens only the series that have no committee yet.
  await decide("dan", await give("admin", ["administrator", "member"]));
  const asked = await seat("Asia Tech+", { memberIds: ["ann", "ben", "cat", "admin"] });
  expect([await reads("admin"), await reads("dan")]).toEqual([false, true]);
  await decide("cat", asked);
  expect([await reads("admin"), await reads("dan")]).toEqual([true, false]);
});

test("an invitation or a reset that she holds works only after consent, and is destroyed without it", async () => {
  const { invite, run, accept, decide, give, workspace, db } = await underEmbargo();
  const [reset, invited] = [
    await run("admin", "reinvite-person", { userId: "ann" }),
    await invite("new", ["auditor"]),
  ];
  for (const link of [reset, invited])
    await expect(accept(link)).rejects.toThrow("waits for a second person's consent");
  expect(await signInByProvider(workspace, "other", "new@example.test")).toMatchObject({
    refused: "awaits-consent",
  });

  await decide("ben", invited, "refuse");
  await expect(accept(invited)).rejects.toThrow("has been used or has expired");
  await give(invited.userId, ["auditor"]);
  expect(await db.user.findUnique({ where: { id: invited.userId } })).toMatchObject({ active: false });

  await decide("ben", reset);
  expect(await accept(reset)).toMatchObject({ id: "ann" });
  // Whoever can already see everything gains nothing by a link.
  await decide("ben", await give("admin", ["administrator", "auditor"]));
  expect((await run("admin", "reinvite-person", { userId: "cat" })).requestId).toBeUndefined();
});

test("a second administrator of her own making can neither promote her, be promoted, nor consent", async () => {
  const { invite, accept, give, decide, reads } = await underEmbargo();
  const { id: second } = await accept(await invite("second", ["administrator"]));
  const own = await give("admin", ["administrator", "auditor"]);
  await expect(decide(second, own)).rejects.toThrow("This is for ann");
  await give(second, ["administrator", "auditor"]);
  await give("admin", ["auditor"], second);
  expect([await reads("admin"), await reads(second)]).toEqual([false, false]);
  await expect(decide("ann", own)).rejects.toThrow("has been replaced");
});

test("removing everyone who could refuse does not help for a week, and being truly alone is logged", async () => {
  const { give, reads, setDay, log, decide } = await underEmbargo();
  const widen = () => give("admin", ["administrator", "auditor"]);
  const earlier = await widen();
  for (const id of ["ann", "ben", "cat", "manager"]) await give(id, ["member"], "admin", false);
  await expect(decide("dan", earlier)).rejects.toThrow("have lost their access");
  await expect(widen()).rejects.toThrow("Give manager their access back, or wait until 16 Mar 2026");
  setDay("2026-03-17");
  await expect(decide("dan", earlier)).rejects.toThrow("Nobody decided it within 7 days");
  expect((await widen()).waiting).toContain("once dan or dual consents");

  for (const id of ["dan", "dual"]) await give(id, ["member"], "admin", false);
  setDay("2026-03-25");
  expect([await widen(), await reads("admin")]).toEqual([{}, true]);
  expect((await log()).at(-1)).toMatchObject({ action: "widen-access-alone", actorId: "admin" });
});

test("a request that is withdrawn, or that would now open more, cannot be granted", async () => {
  const { give, decide, run, invite, db } = await underEmbargo();
  const own = await give("admin", ["administrator", "auditor"]);
  await run("admin", "withdraw-access-request", own);
  await expect(decide("ann", own)).rejects.toThrow("has been withdrawn");
  const invited = await invite("new", ["member"]);
  await decide("ann", await give(invited.userId, ["auditor"]));
  await expect(decide("ann", invited)).rejects.toThrow("more than, or other than, what was asked for");
  expect(await db.invitation.count({ where: { held: true } })).toBe(1);
});

test("before the first review, invitations need nobody's consent but her own role does", async () => {
  const { run } = await committee();
  const invited = await run("admin", "add-person", {
    name: "New",
    email: "new@example.test",
    roles: ["auditor"],
  });
  const own = await run("admin", "change-person", {
    userId: "admin",
    roles: ["administrator", "manager"],
    active: true,
  });
  expect([invited.requestId, own.requestId]).toEqual([undefined, expect.any(String)]);
});

test("a name is corrected at once, and an insider's address only with consent, since it is a way into the account", async () => {
  const { run, decide, log, workspace } = await underEmbargo();
  const correct = (userId, details) => run("admin", "correct-person", { userId, ...details });
  const arrives = async (email) => (await signInByProvider(workspace, `id of ${email}`, email))?.id;

  const asked = await correct("ann", { name: "Ann Lee", email: "Lee@Example.test", reason: REASON });
  expect(asked.waiting).toContain("once ben, cat or manager consents");
  expect(await arrives("lee@example.test")).toBeUndefined();
  await decide("ben", asked);
  expect((await log()).filter(({ action }) => action === "correct-person")).toMatchObject([
    { summary: "Corrected the name of ann", before: "ann", after: "Ann Lee", reason: REASON },
    { before: "ann@example.test", after: "lee@example.test", reason: REASON },
  ]);
  expect(await arrives("lee@example.test")).toBe("ann");

  expect(await correct("admin", { email: "own@example.test" })).toEqual({});
  await expect(correct("admin", { name: "admin" })).rejects.toThrow("Nothing has been changed.");
  await expect(correct("ben", { name: "Ben Ito", email: "lee@example.test" })).rejects.toThrow(
    "already has an account",
  );
  expect(await workspace.db.user.findUnique({ where: { id: "ben" } })).toMatchObject({ name: "ben" });
});
