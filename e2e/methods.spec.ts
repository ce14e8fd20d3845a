import { expect } from "@playwright/test";
import { csv, id, range } from "../lib/testing/market";
import { button, openReview, openTab, row, setUpWorkspace, upload, visit } from "./support/actions";
import { test } from "./support/fixtures";

const RULES = `id: income
name: Made-up Income
columns: { dividend_yield: fraction, sector: text }
selection: { count: 12, enterAt: 10, exitAt: 16, by: dividend_yield, perGroup: { sector: 5 }, clause: "3.1" }
weighting: { by: dividend_yield, times: float_cap, clause: "4.1" }
capping: { company: 15%, groups: { sector: 40%, country: 55%, clause: "4.3" }, clause: "4.2" }`;

const SECURITIES = range(1, 24).map((rank) => ({
  id: id(rank),
  name: `Made-up ${rank}`,
  country: rank % 3 === 0 ? "FR" : "GB",
  currency: "USD",
  price: 10,
  shares: Math.round(1e9 / rank),
  free_float: 1,
  "Dividend yield (%)": 8 - rank / 4,
  sector: rank <= 6 ? "Banks" : ["Energy", "Utilities"][rank % 2],
}));

test("an index on the user's own columns shows its ranking, and each limit with its room", async ({
  emptyWorkspace,
  visitor,
}) => {
  const page = await visitor(emptyWorkspace);
  await setUpWorkspace(page, emptyWorkspace);
  await visit(page, "/rulebooks");
  await button(page, "Add from a file…").click();
  await upload(page, "Rulebook", { name: "income.yaml", bytes: Buffer.from(RULES) });
  await button(page, "Add the index").click();
  await expect(page.getByText("No sector may weigh more than 40%")).toBeVisible();

  await openReview(page, "income", "2026-03", { Securities: csv("securities.csv", SECURITIES) });
  await expect(page.getByRole("region", { name: "Close calls" })).toContainText("dividend yield");
  await openTab(page, "Ranking");
  await expect(row(page, "Ranking", "Made-up 6")).toContainText(
    "Ranked 6th by dividend yield, at 6.50%; Banks already has the 5 companies that one sector may have",
  );
  await openTab(page, "Capping");
  await expect(row(page, "Limits", "Banks")).toContainText(/40.00%\s*40%\s*None/);
  await expect(page.getByRole("region", { name: "Steps" })).toContainText("Banks, with 5 companies");
});
