import { cpSync } from "node:fs";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { visit } from "./actions";
import { newDataFolder, serve } from "./server";

const served =
  (template, ...flags) =>
  async ({ dataFolder }, use) => {
    cpSync(path.join(process.env.GROUNDWORK_TEMPLATES, template), dataFolder, { recursive: true });
    const server = await serve(dataFolder, {}, ...flags);
    await use(server);
    await server.stop();
  };

/** Each test gets a server of its own, and fails on any script error or unexpected message in a page's console. */
export const test = base.extend({
  dataFolder: async ({ browserName: _browser }, use) => {
    const { folder, remove } = newDataFolder();
    await use(folder);
    remove();
  },
  emptyWorkspace: served("empty"),
  demo: served("demo", "--demo"),
  /** Opens another person's browser. */
  visitor: async ({ browser }, use) => {
    const contexts = [];
    const errors = [];
    await use(async (server, options = {}) => {
      const context = await browser.newContext({ baseURL: server.address, ...options });
      contexts.push(context);
      const page = await context.newPage();
      page.on("pageerror", (error) => errors.push(error.message));
      // The browser logs every refusal, and the tests provoke those on purpose. They stop servers under open pages too.
      page.on(
        "console",
        (message) =>
          message.type() === "error" &&
          !/status of 4\d\d|ERR_CONNECTION_(REFUSED|RESET)/.test(message.text()) &&
          errors.push(message.text()),
      );
      return page;
    });
    for (const context of contexts) await context.close();
    expect(errors).toEqual([]);
  },

  /** Signs in to the demo with one click, as "Index Manager" for instance. */
  inDemoAs: async ({ demo, visitor }, use) => {
    await use(async (who, options) => {
      const page = await visitor(demo, options);
      await visit(page, "/");
      await page.getByRole("button", { name: `Demo ${who}` }).click();
      await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible();
      return page;
    });
  },
});
