import { expect } from "@playwright/test";
import { businessDays } from "../lib/market/business-days";
import { addDays, dateOf } from "../lib/market/calendar-date";
import { csv, id, koreanLine, range } from "../lib/testing/market";
import { addMember, setUpTeam } from "./operations/team";
import { button, download, PASSWORD, visit } from "./support/actions";
import { test } from "./support/fixtures";

const reason = "Made up for a test.";
const SHARES = 1_000_000;
const SERIES = ["North", "South", "West"];
const [EVE, DAY] = [-2, -1].map((days) => businessDays(dateOf(new Date()), days));
const LINES = range(1, 31).map((rank) => koreanLine(id(rank), SHARES, { price: 100 }));

/** Twelve indices of twenty lines each in three series, brought in at 1,000 on the eve, with routine work delegated. */
async function runningDesk(server) {
  const at = () => server;
  const team = await setUpTeam(server.setupLink, at);
  const { manager } = team;
  async function carry(command, input, release) {
    const put = await manager.command(command, { ...input, reason });
    for (const member of [team.ann, team.ben])
      await member.command("vote-on-motion", { motionId: put.motionId, choice: "approve" });
    await manager.command(release, { indexId: input.indexId, ...put });
  }
  for (const number of range(1, 12)) {
    const indexId = `made-up-${number}`;
    const rules = `id: ${indexId}\nname: Made-up ${number}\nextends: korea-tech-20\nseries: ${SERIES[number % 3]}\n`;
    await manager.command("add-index", { files: { rulebook: { name: `${indexId}.yaml`, bytes: rules } } });
    const members = LINES.slice(number - 1, number + 19).map((line) => ({
      ...line,
      investability: 1,
      capping_factor: 1,
    }));
    const opening = {
      date: EVE,
      levels: { [indexId]: { capital: 1000 } },
      files: { members: csv("members.csv", members) },
    };
    await carry("propose-opening", { indexId, ...opening }, "release-opening");
  }
  for (const series of SERIES)
    await carry(
      "propose-delegation",
      { series, scope: ["actions", "shares"], until: addDays(DAY, 90) },
      "release-delegation",
    );
  await manager.command("load-daily-data", { files: { securities: csv(`market-${EVE}.csv`, LINES) } });
  await manager.command("publish-day", {});
  await addMember(team, "cat", at);
}

/** Four lines that every index holds split two for one, six have 5% more shares, and every price rises by 1%. */
const DAY_FILE = csv(
  `market-${DAY}.csv`,
  range(1, 31).map((rank) => {
    const [ratio, issued] = [rank >= 12 && rank <= 15 ? 2 : 1, rank >= 16 && rank <= 21 ? 1.05 : 1];
    return { id: id(rank), shares: SHARES * ratio * issued, price: 101 / ratio, previous_close: 100 / ratio };
  }),
);

test("two people take twelve indices through a day of ten routine actions in at most 15 clicks", async ({
  emptyWorkspace: server,
  visitor,
}) => {
  await runningDesk(server);
  let clicks = 0;
  async function atOverview(email) {
    const page = await visitor(server);
    await page.exposeFunction("countClick", () => clicks++);
    await page.addInitScript("addEventListener('pointerdown', () => countClick(), true)");
    const { csrfToken } = await (await page.request.get("/api/auth/csrf")).json();
    await page.request.post("/api/auth/callback/password", {
      form: { csrfToken, email, password: PASSWORD, json: "true" },
    });
    await visit(page, "/");
    return page;
  }
  const tiles = (page) => page.getByRole("region", { name: "Indices" }).getByRole("listitem");
  const current = (page) => page.locator("[aria-current=step]");
  async function choose(page, label, { name, bytes }) {
    const field = page.getByRole("dialog").getByLabel(label, { exact: true });
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), field.click()]);
    await chooser.setFiles({ name, mimeType: "text/csv", buffer: bytes });
  }

  const first = await atOverview("manager@example.test");
  await first.getByRole("link", { name: "Today" }).click();
  await expect(current(first)).toContainText("Data in");
  await button(first, "Load data…").click();
  await choose(first, "Securities", DAY_FILE);
  await choose(first, "Exchange rates", csv(`rates-${DAY}.csv`, [{ currency: "EUR", per_usd: 0.9 }]));
  await button(first, "Load").click();
  await button(first, "Confirm all 10").click();
  await expect(tiles(first).filter({ hasText: "Held" })).toHaveCount(12);
  await expect(button(first, "Publish levels…")).toBeDisabled();
  await button(first, "Submit 30 rows").click();
  await expect(first.getByRole("navigation", { name: "The day's steps" })).toContainText("With the checker");

  const second = await atOverview("cat@example.test");
  await second.getByRole("link", { name: "Check the list" }).click();
  await expect(current(second)).toContainText("30 rows to check");
  await button(second, "Release 30 rows…").click();
  await expect(second.getByRole("dialog")).toContainText("1,000,000 shares become 2,000,000");
  await button(second, "Release").click();
  await expect(second.getByRole("region", { name: "The routine list" })).toContainText("cat released list 1");

  // The first person's page catches up by itself. The splits move no level, so each rises by 1%.
  await expect(tiles(first).filter({ hasText: /Ready\s*1,010\.00\s*USD\s*\+1\.00%/ })).toHaveCount(12);
  await button(first, "Publish levels…").click();
  await button(first, "Publish").click();
  await expect(tiles(first).filter({ hasText: /Published\s*1,010\.00/ })).toHaveCount(12);
  await expect(first.getByText("All done for the closes of")).toBeVisible();
  const open = await download(first, /^Made-up 1, .* as Open$/);
  expect(open.rows().find((line) => line.id === "C12")).toMatchObject({ shares: "2000000", price: "50.5" });
  expect(clicks).toBe(13);
});
