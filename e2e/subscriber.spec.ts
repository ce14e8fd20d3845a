import { expect } from "@playwright/test";
import { files, ids, range } from "../lib/testing/market";
import { pdfPages } from "../lib/testing/pdf";
import { startPostgres } from "../lib/testing/postgres-server";
import { REVIEW_ID, reviewRunner, setUpTeam } from "./operations/team";
import { button, choosePassword, confirm, download, PASSWORD, ready, row, visit } from "./support/actions";
import { test } from "./support/fixtures";
import { serve } from "./support/server";

const [INDEX, NAME] = ["korea-tech-20", "Korea Tech+ 20 Capped"];
const PER_MINUTE = 40;
const PHONE = { viewport: { width: 390, height: 844 } };

const scrollsSideways = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

test("a subscriber gets one index's published work, and the public its page, on PostgreSQL", async ({
  dataFolder,
  visitor,
}) => {
  const postgres = startPostgres();
  test.skip(!postgres, "PostgreSQL is not installed");
  let server;
  try {
    server = await serve(dataFolder, {
      DATABASE_URL: postgres.url,
      GROUNDWORK_REQUESTS_PER_MINUTE: String(PER_MINUTE),
    });
    const team = await setUpTeam(server.setupLink, () => server);
    const runner = reviewRunner(team);
    await runner.until("open-amendment");
    // Every line closes at 1 and then at 1.02, so the level goes from 1,000 to 1,020.
    const prices = Object.entries({ "2026-03-23": 1, "2026-03-24": 1.02 }).flatMap(([date, price]) =>
      ids(range(1, 20)).map((id) => ({ id, date, price })),
    );
    await team.manager.command("load-daily-data", { files: files({ prices }) });
    await team.manager.command("publish-levels", { indexIds: [INDEX], through: "2026-03-24" });
    // An amendment, in which C01 has 10,001 shares, is under embargo from here on.
    await runner.until("submit-review");

    const [admin, fund, stranger] = [
      await visitor(server),
      await visitor(server, PHONE),
      await visitor(server, PHONE),
    ];
    await visit(admin, "/people");
    await admin.getByLabel("E-mail address").fill("manager@example.test");
    await admin.getByLabel("Password").fill(PASSWORD);
    await button(admin, "Sign in").click();
    await expect(admin.getByRole("heading", { name: "People" })).toBeVisible();
    await ready(admin);

    await test.step("a subscriber is invited, and fetches files by page and by token", async () => {
      await button(admin, "Add a person").click();
      await admin.getByLabel("Name", { exact: true }).fill("A Fund");
      await admin.getByLabel("E-mail address").fill("fund@example.test");
      await admin.getByRole("checkbox", { name: "Subscriber" }).check();
      await admin.getByRole("checkbox", { name: NAME }).check();
      await button(admin, "Add and get link").click();
      await visit(fund, await admin.getByLabel("One-time link").inputValue());
      await choosePassword(fund, "Set password and sign in");

      await expect(fund.getByRole("main").getByRole("link")).toHaveText([/Korea Tech.*1,020\.00/]);
      await visit(fund, `/subscriptions/${INDEX}`);
      expect(await scrollsSideways(fund)).toBe(false);
      const open = await download(fund, "Open of 24 Mar 2026 as CSV");
      expect(open.rows().map(({ price }) => price)).toEqual(Array(20).fill("1.02"));
      expect((await download(fund, "Close of 24 Mar 2026 as Excel")).name).toMatch(/2026-03-24.*\.xlsx$/);
      await fund.getByRole("link", { name: "Reviews" }).click();
      const final = await download(fund, "Constituent file of the March 2026 review: release, as CSV");
      expect(final.rows().find(({ id }) => id === "C01")).toMatchObject({ shares: "10000", status: "FINAL" });
      expect(await scrollsSideways(fund)).toBe(false);

      await fund.getByRole("link", { name: "Account" }).click();
      await button(fund, "Make a token…").click();
      await fund.getByLabel("Name", { exact: true }).fill("Loader");
      await expect(fund.getByRole("dialog").getByRole("checkbox")).toHaveCount(2);
      await fund.getByRole("checkbox", { name: "read:" }).check();
      await button(fund, "Make the token").click();
      const token = await fund.getByLabel("Token", { exact: true }).inputValue();
      const api = (path) =>
        stranger.request.get(`/api/v1${path}`, { headers: { authorization: `Bearer ${token}` } });
      expect((await (await api(`/indices/${INDEX}/levels?from=2026-03-24`)).json()).levels).toEqual([
        { date: "2026-03-24", level: expect.closeTo(1020, 9) },
      ]);
      expect((await api(`/reviews/${REVIEW_ID}`)).status()).toBe(403);
      for (const url of [
        "/subscriptions/geis",
        "/api/subscriptions/geis/factsheet.pdf",
        `/reviews/${REVIEW_ID}`,
      ])
        expect((await fund.request.get(url)).status(), url).toBe(403);
    });

    await test.step("an index is public only once an administrator says so", async () => {
      const page = `/public/${INDEX}`;
      for (const url of ["/public", page, `${page}/feed.atom`, `${page}/factsheet.pdf`]) {
        const answer = await stranger.request.get(url);
        expect([answer.status(), (await answer.text()).includes(NAME)], url).toEqual([404, false]);
      }
      await visit(admin, `/indices/${INDEX}`);
      await confirm(admin, button(admin, "Make it public…"), "Make it public");

      await visit(stranger, page);
      await expect(stranger.getByText("1,020.00")).toBeVisible();
      await expect(row(stranger, "Largest constituents", "Name C")).toHaveCount(10);
      await expect(stranger.getByText("March 2026 review: final changes")).toBeVisible();
      expect(await scrollsSideways(stranger)).toBe(false);
      expect((await pdfPages((await download(stranger, "Factsheet as PDF")).bytes))[0]).toContain("1,020.00");
      const titles = await stranger.evaluate(async () => {
        const feed = await fetch(document.querySelector("link[type='application/atom+xml']").href);
        const parsed = new DOMParser().parseFromString(await feed.text(), "application/xml");
        return [...parsed.querySelectorAll("entry > title, parsererror")].map((one) => one.textContent);
      });
      expect(titles).toEqual([`${NAME}, March 2026 review: final changes`]);

      // So many cannot all be let in, even if a new minute begins among them.
      const answers = await Promise.all(
        range(0, 2 * PER_MINUTE).map(() => stranger.request.get(`${page}/feed.atom`)),
      );
      const wait = Number(answers.find((answer) => answer.status() === 429).headers()["retry-after"]);
      expect(range(1, 60)).toContain(wait);
    });
  } finally {
    await server?.stop();
    postgres.remove();
  }
});
