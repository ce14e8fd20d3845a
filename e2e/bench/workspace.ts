import { randomUUID } from "node:crypto";
import { chromium } from "@playwright/test";
import { findBrowser } from "../../lib/setup/find-browser.js";
import { setUpWorkspace, visit } from "../support/actions";
import { newDataFolder, serve } from "../support/server";
import { ms, percentile, report, timed } from "./measure";

/** A real server on an empty workspace, with an index manager signed in to a real browser. */
export async function withWorkspace(work) {
  const { folder, remove } = newDataFolder();
  let server = await serve(folder);
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    const page = await (
      await browser.newContext({ baseURL: server.address, viewport: { width: 1440, height: 900 } })
    ).newPage();
    await page.addInitScript(() =>
      new MutationObserver(() => (window.readyAt ??= performance.now())).observe(document, {
        subtree: true,
        attributeFilter: ["data-ready"],
      }),
    );
    await setUpWorkspace(page, server);
    async function command(name, input, files = {}) {
      const parts = Object.entries(files).map(([field, file]) => [
        field,
        { name: file.name, mimeType: "text/csv", buffer: file.bytes },
      ]);
      const multipart = { input: JSON.stringify(input), ...Object.fromEntries(parts) };
      const response = await page.request.post(`/api/commands/${name}`, {
        multipart,
        headers: { "Idempotency-Key": randomUUID() },
        timeout: 300_000,
      });
      if (!response.ok()) throw new Error((await response.text()).slice(0, 1000));
      return response.json();
    }
    /** Lets something be done to the data folder while no server has it. */
    async function restart(meanwhile) {
      await server.stop();
      await meanwhile(folder);
      server = await serve(folder, {}, "--port", new URL(server.address).port);
    }
    await work({ page, command, restart });
  } finally {
    await browser.close();
    await server.stop();
    remove();
  }
}

/** For each page: the server's 95th percentile, and the median time until its scripts have taken over. */
export async function timePages(page, label, base, tabs) {
  for (const tab of tabs) {
    await visit(page, base + tab);
    const served = await timed(20, () => page.request.get(base + tab));
    const loads = [];
    for (let load = 0; load < 5; load++) {
      await visit(page, base + tab);
      loads.push(await page.evaluate(() => window.readyAt));
    }
    const usable = percentile(loads, 0.5);
    report(
      `${label}, page ${tab || "/"}: server, and usable`,
      `${ms(percentile(served, 0.95))}, ${ms(usable)}`,
    );
  }
}
