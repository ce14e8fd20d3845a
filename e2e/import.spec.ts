import { request } from "node:http";
import { expect } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { button, chooseFiles, confirm, openTab, row, setUpWorkspace, upload, visit } from "./support/actions";
import { test } from "./support/fixtures";

const vendorFile = (name) => ({
  name,
  bytes:
    "Made-up export\n\nRef;Name;Px;Shares (m);Class\nA;Alpha;1.250;10;Equity\nB;Beta;2.500;20;Equity\nX;Cash;-1;1;Cash",
});

test("a vendor's file is mapped, filtered and asked about, and the next like it is read the same way", async ({
  emptyWorkspace,
  visitor,
}) => {
  const page = await visitor(emptyWorkspace);
  await setUpWorkspace(page, emptyWorkspace);
  const understood = page.getByRole("group", { name: "Securities files" }).getByRole("status");

  await test.step("an upload that breaks off stores nothing", async () => {
    const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
    const headers = {
      cookie,
      "content-length": 9999,
      "content-type": "multipart/form-data; boundary=x",
      "idempotency-key": "broken-off",
    };
    const post = request(`${emptyWorkspace.address}/api/commands/open-review`, { method: "POST", headers });
    await new Promise((resolve) => post.on("error", resolve).write("--x\r\n", () => post.destroy()));
    await visit(page, "/reviews");
    await expect(page.getByText("No reviews yet")).toBeVisible();
  });

  await test.step("reading can be stopped and taken up again", async () => {
    await page.route("/api/imports", () => {});
    await chooseFiles(page, "korea-tech-20", "2024-03", { Securities: vendorFile("export_2024-02-20.csv") });
    await expect(page.getByRole("progressbar")).toBeVisible();
    await button(page, "Stop").click();
    await page.unroute("/api/imports");
    await button(page, "Read again").click();
  });

  await page.getByLabel("Source of id").selectOption("Ref");
  await page.getByLabel("Source of price").selectOption("Px");
  for (const [column, value] of [
    ["country", "KR"],
    ["currency", "USD"],
  ]) {
    await page.getByLabel(`Source of ${column}`).selectOption("One value for every row…");
    await page.getByLabel(`Value of ${column}`).fill(value);
    await page.keyboard.press("Enter");
  }
  await button(page, "A decimal comma, so 1.250 is 1250").click();
  // The last reading stays on screen while the next is on its way.
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect(row(page, "Problems", "cannot be negative")).toContainText("6price-1");
  const [list] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download this list").click(),
  ]);
  expect((await (await list.createReadStream()).toArray()).join("")).toContain(
    `6,price,"'-1",cannot be negative,error`,
  );
  await expectAccessible(page);

  await page.getByLabel("Keep only some rows").selectOption("Class");
  await page.getByLabel("Values to keep").fill("Equity");
  await page.keyboard.press("Enter");
  await expect(row(page, "First rows", "Alpha")).toHaveText("AAlphaKRUSD125010000000");
  await button(page, "Open the review").click();

  await openTab(page, "Warnings");
  await expect(
    page.getByText("is dated 20 Feb 2024 by its name or title, and the cut-off is 28 Feb 2024"),
  ).toBeVisible();
  await confirm(
    page,
    button(page, "Acknowledge…"),
    "Acknowledge",
    "The name is the day that it was ordered.",
  );
  await expect(page.getByText("Acknowledged", { exact: true })).toBeVisible();

  await openTab(page, "Files");
  await button(row(page, "Inputs", "Securities"), "Replace…").click();
  await upload(page, "Securities", vendorFile("another.csv"));
  await expect(page.getByText("read in the same way as last time")).toBeVisible();
  await expect(understood).toHaveText("2 rows understood");
});

test("the header row and the shape can be chosen, and findings of a kind are one row with a list", async ({
  emptyWorkspace,
  visitor,
}) => {
  const page = await visitor(emptyWorkspace);
  await setUpWorkspace(page, emptyWorkspace);
  const lines = Array.from(
    { length: 1230 },
    (_, at) => `L${at},Made-up ${at},KR,USD,1,${9000 - at},${at < 30 ? "10102010" : ""}`,
  );
  const above =
    "id,name,country,currency,price,shares,icb\nX,Sample,KR,USD,1,1,\n\nCode,Name,Country,Currency,Close,Shares,ICB";
  await chooseFiles(page, "korea-tech-20", "2024-03", {
    Securities: { name: "list.csv", bytes: [above, ...lines].join("\n") },
    "Exchange rates": {
      name: "rates.csv",
      bytes: "Currency,2024-02-27,2024-02-28\nKorean won,1330,1335\nJapanese yen,150,151",
    },
  });

  const list = page.getByRole("region", { name: "list.csv" });
  await button(list, "Columns").click();
  await list.getByLabel("Header row").fill("4");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("group", { name: "Securities files" }).getByRole("status")).toHaveText(
    "1,230 rows understood",
  );

  const rates = page.getByRole("group", { name: "Exchange rates files" });
  await expect(rates.getByRole("status")).toHaveText("4 rows understood");
  await button(rates, "Columns").click();
  await rates.getByLabel("Shape of the table").selectOption("A row for each figure");
  await expect(row(rates, "Problems", "this column is missing")).toBeVisible();
  await rates.getByLabel("Shape of the table").selectOption("A column for each date");
  await expect(rates.getByRole("status")).toHaveText("4 rows understood");
  await expectAccessible(page);
  await button(page, "Open the review").click();

  const findings = page.getByRole("list", { name: "Warnings" }).getByRole("listitem");
  await expect(findings).toHaveText([
    /^1,200 lines have no ICB code\. They are left out\..*Made-up \d+ \(L\d+\).* and 1,197 more/,
  ]);
  await button(findings, /^List them/).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("table")).toBeVisible();
  await expectAccessible(page);
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    button(dialog, "Export as shown").click(),
  ]);
  const text = (await (await saved.createReadStream()).toArray()).join("");
  expect([text.trim().split("\r\n").length, text]).toEqual([
    1201,
    expect.stringContaining("L1229,Made-up 1229,L1229,DRAFT"),
  ]);
});
