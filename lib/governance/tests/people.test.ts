import { expect, test } from "vitest";
import { committee } from "../../testing/committee";
import { onBothDatabases, scratchNotary } from "../../testing/databases";
import { rulebooks } from "../../testing/market";
import { acceptInvitation } from "../people/accept-invitation";
import { issueSetupToken } from "../people/invitations";
import { passwordMatches } from "../people/passwords";
import { openWorkspace } from "../workspace";

const password = "a long enough password";
const NEWCOMER = { name: "New Member", email: "New@Example.test", roles: ["member"] };

onBothDatabases("people", (connect) => {
  test("the set-up link makes one administrator, once, and stores no password or token", async () => {
    const workspace = await openWorkspace(await connect(), rulebooks, false, scratchNotary());
    const replaced = await issueSetupToken(workspace);
    const token = await issueSetupToken(workspace);
    const first = { token, password, name: "First", email: "first@example.test", roles: ["administrator"] };
    expect(JSON.stringify(await workspace.db.invitation.findMany())).not.toContain(token);
    await expect(acceptInvitation(workspace, { ...first, token: replaced })).rejects.toMatchObject({
      kind: "not-found",
    });
    await expect(acceptInvitation(workspace, { ...first, password: "short" })).rejects.toThrow(
      "at least 12 characters",
    );
    await expect(acceptInvitation(workspace, { ...first, roles: ["member"] })).rejects.toThrow(
      "must be an administrator",
    );

    await acceptInvitation(workspace, first);
    await expect(
      acceptInvitation(workspace, { ...first, email: "second@example.test" }),
    ).rejects.toMatchObject({ kind: "not-found" });
    expect(await issueSetupToken(workspace)).toBeNull();
    const { passwordHash } = await workspace.db.user.findFirstOrThrow();
    expect(passwordHash).not.toContain(password);
    expect([
      await passwordMatches(password, passwordHash),
      await passwordMatches(`${password}!`, passwordHash),
    ]).toEqual([true, false]);
  });

  test("an invitation lasts a week, sets only a password, and is not kept in the receipt or the log", async () => {
    const { run, workspace, db, log } = await committee(await connect());
    const { token, userId } = await run("admin", "add-person", NEWCOMER);
    expect(JSON.stringify([await db.commandReceipt.findMany(), await log()])).not.toContain(token);
    const inEightDays = { ...workspace, now: () => new Date(workspace.now().getTime() + 8 * 86_400_000) };
    await expect(acceptInvitation(inEightDays, { token, password })).rejects.toMatchObject({
      kind: "not-found",
    });

    await acceptInvitation(workspace, { token, password, roles: ["administrator"] });
    expect(await db.user.findUnique({ where: { id: userId } })).toMatchObject({
      email: "new@example.test",
      roles: ["member"],
    });
    await expect(run("admin", "add-person", NEWCOMER)).rejects.toThrow("already has an account");
  });

  test("the last administrator cannot be removed, and the attempt changes nothing", async () => {
    const { run, db } = await committee(await connect());
    await expect(
      run("admin", "change-person", { userId: "admin", roles: ["auditor"], active: true }),
    ).rejects.toThrow("must keep an administrator");
    expect((await db.user.findUnique({ where: { id: "admin" } })).roles).toEqual(["administrator"]);
  });

  test("someone deactivated while their request is on its way is refused", async () => {
    const { run, open } = await committee(await connect());
    await run("admin", "change-person", { userId: "manager", roles: ["manager"], active: false });
    await expect(open()).rejects.toMatchObject({ kind: "forbidden" });
  });

  test("a real workspace cannot be opened as a demo", async () => {
    const connection = await connect();
    await openWorkspace(connection, rulebooks, false, scratchNotary());
    await expect(openWorkspace(connection, rulebooks, true, scratchNotary())).rejects.toThrow(
      "real workspace",
    );
  });
});
