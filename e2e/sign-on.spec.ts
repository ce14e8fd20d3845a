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
  provider.service.on("beforeTokenSigning", (token) => Object.assign(token.payload, claims));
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
    await setUpWorkspace(await visitor(server), server);
    const known = { sub: "one", email: "manager@example.test", email_verified: true };
    for (const refused of [
      { ...known, email_verified: false },
      { ...known, email: "stranger@example.test" },
    ])
      await expect(
        (await signOn(refused)).getByText("That account is not linked to anyone here."),
      ).toBeVisible();
    await expect(
      (await signOn(known)).getByText("Signed in by single sign-on for the first time"),
    ).toBeVisible();

    const page = await signOn({ ...known, sub: "someone-else" });
    await expect(page.getByText("That account is not linked to anyone here.")).toBeVisible();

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
