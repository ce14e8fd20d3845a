import { expect } from "@playwright/test";
import { button, findReview, openTab, row, visit } from "./support/actions";
import { test } from "./support/fixtures";

/** Keeps the server's pages from the router while `meanwhile` runs, which starts once `ask` has asked for one. */
async function whileLoading(page, ask, meanwhile) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/_rsc=/, (route) => released.then(() => route.continue()), { times: 1 });
  await Promise.all([page.waitForRequest(/_rsc=/), ask()]);
  await meanwhile();
  release();
}

test("what is chosen stays in the address, whatever the router is busy with", async ({ inDemoAs }) => {
  const page = await inDemoAs("Index Manager");
  const review = await findReview(page, "Southbound", "Draft");
  const ranking = `${review}/ranking`;
  const search = page.getByLabel("Search companies");
  await visit(page, ranking);

  await test.step("the address never steps back to an earlier choice", async () => {
    const written = await page.evaluateHandle(() => {
      const queries = [];
      navigation.addEventListener("currententrychange", () => queries.push(location.search));
      return queries;
    });
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await button(page, "Rank").evaluate((header) => {
      navigation.addEventListener("currententrychange", () => setTimeout(() => header.click()), {
        once: true,
      });
      header.click();
    });
    await expect(page).toHaveURL(`${ranking}?sort=-rank`);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    await search.fill("a");
    await expect(page).toHaveURL(`${ranking}?sort=-rank&q=a`);
    const changes = (await written.jsonValue()).filter((query, at, all) => query !== all[at - 1]);
    expect(changes).toEqual(["?sort=rank", "?sort=-rank", "?sort=-rank&q=a"]);
  });

  await test.step("a choice does not cancel a link, and Back returns to it", async () => {
    await whileLoading(
      page,
      () => page.getByRole("navigation", { name: "Review" }).getByRole("link", { name: "Screens" }).click(),
      async () => {
        await search.fill("b");
        await expect(page).toHaveURL(`${ranking}?sort=-rank&q=b`);
      },
    );
    await expect(page).toHaveURL(`${review}/screens`);
    await page.goBack();
    await expect(search).toHaveValue("b");
    await expect(page).toHaveURL(`${ranking}?sort=-rank&q=b`);
  });

  await test.step("a link to the page in view clears what was chosen", async () => {
    await openTab(page, "Ranking");
    await expect(page).toHaveURL(ranking);
    await expect(search).toHaveValue("");
  });

  await test.step("a choice outlasts the server's answer to an earlier one", async () => {
    await visit(page, `${review}/log`);
    const person = page.getByLabel("Person");
    await whileLoading(
      page,
      () => page.getByLabel("Company").fill("no such company"),
      async () => {
        await person.selectOption("Demo Index Manager");
        await expect(page).toHaveURL(/about=no\+such\+company&person=/);
      },
    );
    await expect(row(page, "Decision log", "UTC")).toHaveCount(0);
    await expect(page.getByRole("search")).toHaveAttribute("aria-busy", "false");
    await expect(page).toHaveURL(/about=no\+such\+company&person=/);
  });

  await test.step("a command's reload keeps what was chosen", async () => {
    await visit(page, review);
    // A link to the very address in view leaves the router waiting to add an entry to the history.
    await Promise.all([page.waitForResponse(/_rsc=/), openTab(page, "Brief")]);
    await expect(page.getByRole("progressbar", { name: "Loading the page" })).toHaveCount(0);
    await button(page.getByRole("table", { name: "Weight changes" }).locator("thead"), "Company").click();
    await expect(page).toHaveURL(/=company$/);
    const chosen = page.url();
    const changes = page.getByRole("table", { name: "Additions and deletions" });
    const open = await button(changes, "Accept").count();
    await button(changes, "Accept").first().click();
    await expect(button(changes, "Accept")).toHaveCount(open - 1);
    expect(page.url()).toBe(chosen);
  });
});
