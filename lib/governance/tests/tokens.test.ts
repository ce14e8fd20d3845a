import { expect, test } from "vitest";
import { listTokens } from "../../queries/tokens";
import { committee } from "../../testing/committee";
import { tokenActor } from "../people/token-actor";

test("a token is shown once, and never has more than its scopes and its owner's present roles", async () => {
  const { workspace, db, run, context, log, setDay } = await committee();
  const wanted = { name: "Loader", scopes: ["data", "read"], days: 30 };
  const { secret, tokenId } = await run("manager", "create-token", wanted, "one-key");
  expect(await run("manager", "create-token", wanted, "one-key")).toEqual({ tokenId });
  const stored = [await db.apiToken.findMany(), await db.commandReceipt.findMany(), await log()];
  expect(JSON.stringify(stored)).not.toContain(secret.slice(3, -4));
  await expect(run("ann", "create-token", wanted)).rejects.toMatchObject({ kind: "forbidden" });

  const use = (scope, text = secret) => tokenActor(workspace, text, scope);
  expect(await listTokens(context("manager"))).toMatchObject([{ state: "active", lastUsedAt: null }]);
  expect(await use("data")).toEqual({
    id: "manager",
    name: "manager (token “Loader”)",
    roles: ["manager"],
    tokenId,
  });
  expect(await listTokens(context("auditor"))).toMatchObject([
    { lastUsedAt: expect.any(String), revocable: false },
  ]);
  expect(await listTokens(context("ann"))).toEqual([]);
  await expect(use("ticks")).rejects.toThrow('scope "ticks"');
  await expect(use("read", `${secret}0`)).rejects.toThrow("no such token");

  await run("admin", "change-person", { userId: "manager", roles: ["member"], active: true });
  await expect(use("data")).rejects.toThrow("no longer has it");
  expect((await use("read")).roles).toEqual(["member"]);
  await run("admin", "change-person", { userId: "manager", roles: ["manager"], active: false });
  await expect(use("read")).rejects.toThrow("deactivated");
  await run("admin", "change-person", { userId: "manager", roles: ["manager"], active: true });

  setDay("2026-04-09");
  await expect(use("read")).rejects.toThrow("expired on 8 Apr 2026");
  await expect(run("dual", "revoke-token", { tokenId })).rejects.toMatchObject({ kind: "forbidden" });
  await run("admin", "revoke-token", { tokenId });
  await expect(use("read")).rejects.toThrow("revoked");
  expect((await log({ action: { endsWith: "-token" } })).map(({ summary }) => summary)).toEqual([
    "Made the API token “Loader”",
    "Revoked the API token “Loader” of manager",
  ]);
});
