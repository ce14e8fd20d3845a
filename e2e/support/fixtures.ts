import { test as base, expect } from "@playwright/test";
import { visit } from "./actions";
import { newHost } from "./host";
import { copyTemplate } from "./make-templates";
import { newDataFolder } from "./server";

const served =
  (template) =>
  async ({ host, dataFolder }, use) => {
    copyTemplate(template, dataFolder);
    await use(await host.serve(dataFolder, template === "demo"));
  };

/** Does what the demo's one-click button does, as "Index Manager" for instance, without loading a page. */
export async function signInToDemo({ request }, demo, who) {
  const { csrfToken } = await (await request.get("/api/auth/csrf")).json();
  const userId = demo.people.find(({ name }) => name.startsWith(`Demo ${who}`)).id;
  const form = { csrfToken, userId, json: "true" };
  await expect(await request.post("/api/auth/callback/demo", { form })).toBeOK();
}

/** Each test gets a workspace of its own, and fails on any script error or unexpected message in a page's console. */
export const test = base.extend({
  host: [
    async ({ browserName: _browser }, use) => {
      const host = newHost();
      await use(host);
      await host.kill();
    },
    { scope: "worker" },
  ],
  dataFolder: async ({ host }, use) => {
    const { folder, remove } = newDataFolder();
    await use(folder);
    await host.stop();
    remove();
  },
  emptyWorkspace: served("empty"),
  demo: served("demo"),
  /** Opens another person's browser. It names the data folder so that the pages are closed before the workspace is. */
  visitor: async ({ browser, dataFolder: _folder }, use) => {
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

  /** Opens the demo's overview as "Index Manager", for instance. */
  inDemoAs: async ({ demo, visitor }, use) => {
    await use(async (who, options) => {
      const page = await visitor(demo, options);
      await signInToDemo(page, demo, who);
      await visit(page, "/");
      return page;
    });
  },
});
