import { randomUUID } from "node:crypto";
import { expect } from "@playwright/test";
import {
  addMember,
  button,
  choosePassword,
  confirm,
  findReview,
  PASSWORD,
  row,
  setUpWorkspace,
  signedIn,
  visit,
} from "./support/actions";
import { test } from "./support/fixtures";

async function send({ request }, name, input, files = {}) {
  const multipart = { input: JSON.stringify(input) };
  for (const [field, [file, text]] of Object.entries(files))
    multipart[field] = { name: file, mimeType: "text/plain", buffer: Buffer.from(text) };
  const answer = await request.post(`/api/commands/${name}`, {
    multipart,
    headers: { "idempotency-key": randomUUID() },
  });
  return { status: answer.status(), ...(await answer.json()) };
}

test("the built server refuses a mistake in words, whichever bundle finds it", async ({
  emptyWorkspace,
  visitor,
}) => {
  const page = await visitor(emptyWorkspace);
  await setUpWorkspace(page, emptyWorkspace);
  const addIndex = (text) => send(page, "add-index", {}, { rulebook: ["own.yaml", text] });
  const change = { indexId: "korea-tech-20", title: "A change", rationale: "A reason that is long enough." };
  const propose = (rules, effectiveOn = "2199-01-01") =>
    send(page, "propose-rule-change", { ...change, effectiveOn, rules });
  const prices = (text) => send(page, "load-daily-data", {}, { prices: ["prices.csv", text] });
  const assumption = { indexId: "cnbc-asia-100", key: "intraday.partBelow", reason: change.rationale };
  for (const [answer, words] of [
    [
      await addIndex("id: own\ncapping: { compnay: 15% }"),
      "own.yaml, line 2, capping.compnay: there is no such setting",
    ],
    [await addIndex("id: own\nextends: nothing"), "own.yaml, line 2, extends: there is no index"],
    [await addIndex("id: own\nselection: { count: 10, enterAt: 11 }"), "11 must be no more than the count"],
    [await addIndex("id: [own"), "own.yaml, line 1"],
    [
      await propose("id: korea-tech-20\ncapping: { compnay: 15% }"),
      "capping.compnay: there is no such setting",
    ],
    [
      await propose("id: korea-tech-20", "9999-12-31"),
      "effectiveOn: 9999-12-31 is outside the years 1900 to 2200",
    ],
    [await send(page, "change-assumption", { ...assumption, reading: "lots" }), "lots: expected a fraction"],
    [await prices("id,date,price\nA,2199-01-02,1"), "is a day that has not begun anywhere"],
    [await prices("id,date,price\nA,0026-01-02,1"), "is outside the years 1900 to 2200"],
  ])
    expect([answer.status, JSON.stringify([answer.message, answer.problems])]).toEqual([
      422,
      expect.stringContaining(words),
    ]);
});

test("a session ends for good at sign-out and is never renewed, and a reset gets past a lock-out", async ({
  emptyWorkspace,
  visitor,
}) => {
  const admin = await visitor(emptyWorkspace);
  await setUpWorkspace(admin, emptyWorkspace);
  const member = await addMember(admin, await visitor(emptyWorkspace), "Some Member");
  const signIn = async (password) => {
    await member.getByLabel("E-mail address").fill("some.member@example.test");
    await member.getByLabel("Password").fill(password);
    await Promise.all([member.waitForResponse(/callback/), button(member, "Sign in").click()]);
  };

  const [first, again] = [
    await member.request.get("/api/auth/session"),
    await member.request.get("/api/auth/session"),
  ];
  const { expires, userId } = await first.json();
  expect((await again.json()).expires).toBe(expires);
  expect(again.headers()["set-cookie"]).toBeUndefined();

  const copy = await visitor(emptyWorkspace, { storageState: await member.context().storageState() });
  const status = async () => (await copy.request.get("/log", { maxRedirects: 0 })).status();
  expect(await status()).toBe(200);
  await button(member, /Some Member/).click();
  await member.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(member.getByRole("heading", { name: "Sign in" })).toBeVisible();
  expect([await status(), await (await copy.request.get("/api/auth/session")).json()]).toEqual([307, {}]);

  await visit(member, "/sign-in");
  for (const guess of "abcdef") await signIn(`wrong guess ${guess}`);
  await expect(member.getByText("too many wrong passwords")).toBeVisible();
  await visit(member, `/welcome?token=${(await send(admin, "reinvite-person", { userId })).token}`);
  await choosePassword(member, "Set password and sign in");
  await signedIn(member);
  await member.context().clearCookies();
  await visit(member, "/sign-in");
  await signIn(PASSWORD);
  await signedIn(member);
});

test("an administrator's wider access, and a link that she holds, wait for a second person", async ({
  demo,
  inDemoAs,
  visitor,
}) => {
  const [admin, member] = [await inDemoAs("Administrator"), await inDemoAs("Committee Member A")];
  const review = await findReview(member, "Korea Tech+", /Draft|In committee/);
  await visit(admin, "/people");
  await button(row(admin, "People", "Demo Administrator"), "Edit access").click();
  await admin.getByRole("checkbox", { name: "Auditor" }).check();
  await button(admin, "Save").click();
  await expect(admin.getByText("Awaits consent")).toBeVisible();
  expect((await admin.request.get(review)).status()).toBe(403);

  await confirm(admin, button(row(admin, "People", "Demo Auditor"), "New link"), "Issue link");
  const holder = await visitor(demo);
  await visit(holder, await admin.getByLabel("One-time link").inputValue());
  await expect(holder.getByText("This link does not work yet")).toBeVisible();

  await visit(member, "/");
  await member
    .getByRole("link", { name: /Consent or refuse/ })
    .first()
    .click();
  const request = member.getByRole("listitem").filter({ hasText: "Change the access of Demo Administrator" });
  await confirm(member, button(request, "Consent…"), "Consent");
  await expect(request).toContainText("Granted by Demo Committee Member A");
  expect((await admin.request.get(review)).status()).toBe(200);
});
