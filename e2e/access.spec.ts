import { get } from "node:http";
import { expect } from "@playwright/test";
import {
  addMember,
  button,
  choosePassword,
  findReview,
  PASSWORD,
  row,
  setUpWorkspace,
  visit,
} from "./support/actions";
import { signInToDemo, test } from "./support/fixtures";
import { addressOf, ROUTES } from "./support/routes";
import { serve } from "./support/server";

const STAFF = ["Administrator", "Index Manager", "Committee Member A", "Auditor"];
const NOT_ADMINISTRATOR = STAFF.slice(1);
/** A route that is not named here must be open to all staff, and closed to a subscriber. */
const RESTRICTED = {
  "/subscriptions": ["Subscriber"],
  "/subscriptions/your-account": ["Subscriber"],
  "/subscriptions/[id]": ["Subscriber"],
  "/subscriptions/[id]/daily": ["Subscriber"],
  "/subscriptions/[id]/reviews": ["Subscriber"],
  "/subscriptions/[id]/constituents": ["Subscriber"],
  "/api/subscriptions/[id]/[file]": ["Subscriber"],
  "/api/levels/preview": ["Index Manager"],
  "/api/levels/daily-file": NOT_ADMINISTRATOR,
  "/api/events/source": NOT_ADMINISTRATOR,
  "/api/indices/[id]/opening": NOT_ADMINISTRATOR,
  "/people": ["Administrator"],
  "/messages": ["Administrator"],
  "/reviews/new": ["Index Manager"],
  "/api/imports": ["Index Manager"],
  "/api/jobs/[id]": ["Index Manager"],
  "/api/commands/[name]": ["Index Manager"],
  "/api/reviews/[id]/preview": ["Index Manager"],
  "/api/reviews/[id]/files/[file]": NOT_ADMINISTRATOR,
  "/api/reviews/[id]/evidence": NOT_ADMINISTRATOR,
  "/api/evidence": NOT_ADMINISTRATOR,
  "/api/oversight": NOT_ADMINISTRATOR,
  "/meetings/[number]": NOT_ADMINISTRATOR,
  "/api/meetings/[number]/minutes": NOT_ADMINISTRATOR,
  "/api/events/file": NOT_ADMINISTRATOR,
  "/api/indices/[id]/constituents": NOT_ADMINISTRATOR,
  "/api/indices/[id]/files": NOT_ADMINISTRATOR,
  "/api/attachments/[id]": NOT_ADMINISTRATOR,
  "/api/reviews/[id]/cut": NOT_ADMINISTRATOR,
  "/api/reviews/[id]/inputs/[input]": NOT_ADMINISTRATOR,
  "/api/levels": NOT_ADMINISTRATOR,
  "/api/levels/[id]/[file]": NOT_ADMINISTRATOR,
  "/api/samples/[index]/[input]": NOT_ADMINISTRATOR,
};

test("every page, command and download is checked on the server, for every role", async ({
  demo,
  visitor,
}) => {
  const pages = { "signed out": await visitor(demo) };
  for (const who of [...STAFF, "Subscriber"])
    await signInToDemo((pages[who] = await visitor(demo)), demo, who);
  const review = await findReview(pages.Auditor, "Korea Tech+", "Effective");
  expect(ROUTES).toEqual(expect.arrayContaining(Object.keys(RESTRICTED)));

  for (const route of ROUTES) {
    const url = addressOf(route, { "/reviews/[id]": review });
    for (const [who, { request }] of Object.entries(pages)) {
      const status = (
        await request.fetch(url, {
          method: /commands|imports|trial|exports|notices\/preview/.test(route) ? "POST" : "GET",
          maxRedirects: 0,
        })
      ).status();
      const about = `${who}: ${url}`;
      if (who === "signed out") expect(status, about).toBe(route.startsWith("/api/") ? 401 : 307);
      else if (who === "Subscriber" && route === "/") expect(status, about).toBe(307);
      else if (!(RESTRICTED[route] ?? STAFF).includes(who)) expect(status, about).toBe(403);
      // The bare request lacks what some routes need, and only those who are let in are told so.
      else expect([200, 404, 409, 422], about).toContain(status);
    }
  }

  const crossSite = await pages["Index Manager"].request.post("/api/commands/submit-review", {
    headers: { origin: "http://localhost:1" },
  });
  expect(await crossSite.json()).toMatchObject({ message: "This request came from another site." });
  const renamed = await new Promise((resolve) =>
    get(`${demo.address}/sign-in`, { headers: { host: "rebound.example" } }, resolve),
  );
  expect(renamed.resume().statusCode).toBe(403);
  expect((await fetch(`${demo.address}/reviews/%E0%A4%A`)).status).toBe(400);
});

test("a real workspace has passwords, no one-click sign-in, and survives a kill", async ({
  emptyWorkspace,
  dataFolder,
  visitor,
}) => {
  const admin = await visitor(emptyWorkspace);
  await setUpWorkspace(admin, emptyWorkspace);
  expect(Object.keys(await (await admin.request.get("/api/auth/providers")).json())).toEqual(["password"]);
  expect((await admin.request.get("/api/samples/korea-tech-20/securities")).status()).toBe(404);
  await visit(admin, emptyWorkspace.setupLink);
  await expect(admin.getByText("This link no longer works")).toBeVisible();

  await test.step("deactivating someone ends their session at once", async () => {
    const member = await addMember(admin, await visitor(emptyWorkspace), "Leaving Member");
    await button(admin, "Done").click();
    await button(row(admin, "People", "Leaving Member"), "Edit access").click();
    await admin.getByRole("checkbox", { name: "Active" }).uncheck();
    await button(admin, "Save").click();
    await expect(row(admin, "People", "Leaving Member")).toContainText("Deactivated");
    await member.goto("/log");
    await expect(member).toHaveURL("/sign-in?next=%2Flog");
  });

  await test.step("changing a password needs the old one, and signs out", async () => {
    await visit(admin, "/account");
    await admin.getByLabel("Current password").fill("not the password");
    await choosePassword(admin, "Change password");
    await expect(admin.getByText("The current password is wrong.")).toBeVisible();
    await admin.getByLabel("Current password").fill(PASSWORD);
    await button(admin, "Change password").click();
    await expect(admin.getByRole("heading", { name: "Sign in" })).toBeVisible();
  });

  await expect(serve(dataFolder)).rejects.toThrow(/exited with 1: .*in use by another Groundwork process/);
  await emptyWorkspace.stop("SIGKILL");
  const restarted = await serve(dataFolder);
  try {
    expect(restarted.setupLink).toBeUndefined();
    const page = await visitor(restarted);
    await visit(page, "/people");
    await page.getByLabel("E-mail address").fill("Manager@Example.test");
    await page.getByLabel("Password").fill("not the password");
    await button(page, "Sign in").click();
    await expect(page.getByText("The e-mail address or the password is wrong.")).toBeVisible();
    await page.getByLabel("Password").fill(PASSWORD);
    await button(page, "Sign in").click();
    await expect(row(page, "People", "Leaving Member")).toContainText("Deactivated");
  } finally {
    await restarted.stop();
  }
});
