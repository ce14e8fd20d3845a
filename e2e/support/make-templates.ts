import { cpSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { dateIn } from "../../lib/market/time-zone";
import { buildApp } from "../../lib/setup/build-app.js";
import { ROOT, unlessFresh } from "../../lib/setup/step.js";
import { HOST_PROCESS } from "./host";
import { serve } from "./server";

const TEMPLATES = "dist/templates";

export function copyTemplate(name, folder) {
  cpSync(path.join(ROOT, TEMPLATES, name), folder, { recursive: true });
}

/** Making a database and filling the demo take a while, so each is done once and every test gets a copy. */
export default async function makeTemplates() {
  await buildApp();
  await build({
    absWorkingDir: ROOT,
    entryPoints: ["e2e/support/host-process.ts"],
    outfile: HOST_PROCESS,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    logLevel: "error",
  });
  // The demo's reviews are dated from the day on which it is filled.
  const variant = ["UTC", "Asia/Hong_Kong"].map((zone) => dateIn(zone, Date.now())).join();
  await unlessFresh(
    { output: TEMPLATES, sources: ["lib", "prisma", "rulebooks", "package.json"], variant },
    async () => {
      const folder = path.join(ROOT, TEMPLATES);
      rmSync(folder, { recursive: true, force: true });
      await Promise.all([
        serve(path.join(folder, "empty")).then((server) => server.stop()),
        serve(path.join(folder, "demo"), {}, "--demo").then((server) => server.stop()),
      ]);
    },
  );
}
