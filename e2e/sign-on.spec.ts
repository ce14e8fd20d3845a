import { expect } from "@playwright/test";
import { OAuth2Server } from "oauth2-mock-server";
import { button, setUpWorkspace, visit } from "./support/actions";
import { test } from "./support/fixtures";
import { copyTemplate } from "./support/make-templates";
import { serve } from "./support/server";

test("single sign-on admits only a known, verified address, and wrong passwords are limited", async ({
  dataFolder,
  visitor,
}) => {
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate("RS256");
  await provider.start(0, "127.0.0.1");
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  let claims;
  // Like Okta, it says whether an address is verified only when it is asked.
  provider.service.on("beforeTokenSigning", (token) =>
    Object.assign(token.payload, claims, { email_verified: undefined }),
  );
  provider.service.on("beforeUserinfo", (answer) => (answer.body = claims));
  copyTemplate("empty", dataFolder);
  const server = await serve(dataFolder, {
    OIDC_ISSUER: provider.issuer.url,
    OIDC_CLIENT_ID: "groundwork",
    OIDC_CLIENT_SECRET: "made-up",
    OIDC_NAME: "Test Provider",
  });

  async function signOn(given) {
    claims = given;
    const page = await visitor(server);
    await visit(page, "/log");
    await button(page, "Continue with Test Provider").click();
    return page;
  }

  try {
    const admin = await visitor(server);
    await setUpWorkspace(admin, server);
    const known = { sub: "one", email: "manager@example.test", email_verified: true };
    for (const [refused, words] of [
      [{ ...known, email_verified: "false" }, "did not confirm your e-mail address"],
      [{ ...known, email: "stranger@example.test" }, "That account is not linked to anyone here."],
    ])
      await expect((await signOn(refused)).getByText(words)).toBeVisible();
    await expect(
      (await signOn(known)).getByText("Signed in by single sign-on for the first time"),
    ).toBeVisible();

    const replaced = { ...known, sub: "two", email_verified: "true" };
    const page = await signOn(replaced);
    await expect(page.getByText("Ask an administrator to unlink it")).toBeVisible();
    await visit(admin, "/people");
    await button(admin, "Unlink sign-on").click();
    await admin.getByLabel("Reason").fill("The provider replaced their account.");
    await button(admin, "Unlink").click();
    // They have unlinked themselves, which ends their session.
    await expect(admin).toHaveURL(/sign-in/);
    await expect((await signOn(replaced)).getByText("since being unlinked")).toBeVisible();
    expect(server.log().match(/(?<="sign-in-refused".*"why":")[^"]+/g)).toEqual([
      "address-not-verified",
      "address-unknown",
      "linked-to-another-account",
    ]);
    expect(server.log()).not.toContain("example.test");

    await visit(page, "/sign-in");
    await page.getByLabel("E-mail address").fill(known.email);
    await page.getByLabel("Password").fill("not the password");
    for (let attempt = 0; attempt < 6; attempt++)
      await Promise.all([page.waitForResponse(/callback\/password/), button(page, "Sign in").click()]);
    await expect(page.getByText("There have been too many wrong passwords.")).toBeVisible();

    expect((await page.request.get("/sign-in")).headers()).toMatchObject({
      "content-security-policy": expect.stringMatching(/script-src 'self' 'nonce-[^']+';/),
      "x-frame-options": "DENY",
      "x-content-type-options": "nosniff",
    });
  } finally {
    await server.stop();
    await provider.stop();
  }
});
