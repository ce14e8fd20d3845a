import { writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { csv } from "../../lib/demo/data/made-up-market";
import { madeUpWorld } from "../../lib/demo/data/made-up-world";
import { WORLD } from "../../lib/demo/data/world-markets";
import { runReview } from "../../lib/engine/run-review";
import { engineData, readInputs } from "../../lib/snapshot/snapshot";
import { rulebooks } from "../../lib/testing/market";
import { button, visit } from "../support/actions";
import { newDataFolder } from "../support/server";
import { BIN, median, ms, percentile, report, runNode } from "./measure";
import { timePages, withWorkspace } from "./workspace";

const [MONTH, CUT_OFF] = ["2026-03", "2025-12-31"];

/** A seeded world of about so many lines. */
export function worldOf(lines) {
  const scale = lines / WORLD.reduce((total, { companies }) => total + companies, 0);
  return madeUpWorld(
    1,
    "B",
    WORLD.map((market) => ({ ...market, companies: Math.round(market.companies * scale) })),
  );
}

/** Its files, with a year of volumes, and the members of half a year before. */
export function globalFiles(lines) {
  const world = worldOf(lines);
  const earlier = readInputs({ securities: world.securities(1, CUT_OFF), fx: world.rates() }).tables;
  const members = runReview({
    rulebook: rulebooks.load("geis"),
    review: MONTH,
    ...engineData(earlier),
  }).lines.map(({ id, segment }) => ({ id, segment }));
  const volumes = {
    name: "volumes.csv.gz",
    bytes: gzipSync(world.volumes(2, "2025-01-01", CUT_OFF).bytes, { level: 1 }),
  };
  return {
    securities: world.securities(2, CUT_OFF),
    members: csv("members.csv", members),
    fx: world.rates(),
    volumes,
  };
}

/** Timed in the page, because the driver looks for an element less often the longer it has waited. */
const fromClickUntil = (target, selector, text) =>
  target.evaluate(
    async (element, wanted) => {
      const start = performance.now();
      element.click();
      while (!document.querySelector(wanted.selector)?.textContent.includes(wanted.text))
        await new Promise(requestAnimationFrame);
      return performance.now() - start;
    },
    { selector, text },
  );

/** As a person does it, three times. `on` follows the revisions. */
async function timeOverrides(page, on) {
  page.setDefaultTimeout(300_000);
  const [previews, confirmations] = [[], []];
  for (const [earlier, company] of ["BJP100", "BUS100", "BIN100"].entries()) {
    await visit(page, `/reviews/${on.reviewId}?company=${company}`);
    const trigger = button(page.getByRole("dialog"), "Force out…");
    await trigger.waitFor();
    previews.push(await fromClickUntil(trigger, "table[aria-label='New weights']", "Then"));
    await page.getByLabel("Reason").fill("To time a second run.");
    const answered = page.waitForResponse("**/api/commands/override-company");
    confirmations.push(
      await fromClickUntil(button(page, "Confirm override"), "main", `Revision ${earlier + 2}`),
    );
    Object.assign(on, await (await answered).json());
  }
  report("GEIS: an override, from the click to its knock-on effect", previews.map(ms).join(", "));
  report("GEIS: from confirming it to the refreshed page", confirmations.map(ms).join(", "));
}

export async function global() {
  const files = globalFiles(20_000);
  const { folder, remove } = newDataFolder();
  for (const [input, { bytes }] of Object.entries(files)) writeFileSync(path.join(folder, input), bytes);
  let peak;
  const time = await median(
    3,
    () =>
      (peak = runNode(
        [
          BIN,
          "review",
          "geis",
          "--review",
          MONTH,
          "--json",
          ...Object.keys(files).flatMap((input) => [`--${input}`, input]),
        ],
        folder,
      )),
  );
  report(
    "GEIS, 20,000 lines and 5 million volumes: the command, and its peak memory",
    `${ms(time)}, ${peak} MB`,
  );
  remove();

  await withWorkspace(async ({ page, command }) => {
    let on;
    report(
      "GEIS: upload and open the review",
      ms(
        await median(
          1,
          async () => (on = await command("open-review", { indexId: "geis", month: MONTH }, files)),
        ),
      ),
    );
    const base = `/reviews/${on.reviewId}`;
    await timePages(page, "GEIS", base, [
      "",
      "/ranking",
      "/screens",
      "/weights",
      "/sub-indices",
      "/what-if",
      "/trades",
      "/data",
      "/discretion",
      "/approval",
      "/files",
      "/log",
    ]);

    await visit(page, `${base}/ranking`);
    await page
      .getByRole("status")
      .filter({ hasText: /^[\d,]+ companies/ })
      .waitFor();
    const frames = await page.getByRole("group", { name: "Ranking" }).evaluate(async (frame) => {
      frame.scrollIntoView();
      const stamps = [];
      for (let step = 0; step < 200; step++) {
        frame.scrollTop += 120;
        stamps.push(await new Promise(requestAnimationFrame));
      }
      return stamps.slice(1).map((stamp, step) => stamp - stamps[step]);
    });
    report(
      "GEIS: a frame while scrolling the ranking, median and 95th percentile",
      `${ms(percentile(frames, 0.5))}, ${ms(percentile(frames, 0.95))}`,
    );

    await timeOverrides(page, on);
    const subjects = (await (await page.request.get(`/api${base}/rows/changes`)).json()).flatMap(
      ({ item }) => item?.subject ?? [],
    );
    report(
      `GEIS: accept ${subjects.length} changes at once`,
      ms(await median(1, () => command("accept-changes", { ...on, subjects }))),
    );
  });
}
