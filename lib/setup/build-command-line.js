import path from "node:path";
import { ROOT, runTool, unlessFresh } from "./step.js";

/**
 * Compiles the command line if its source has changed, so that a checkout never answers with an old engine.
 * @returns {Promise<string>} the compiled entry point
 */
export async function buildCommandLine() {
  const output = "dist/cli";
  await unlessFresh({ output, sources: ["lib", "prisma/schema", "package.json"] }, async () => {
    await generateDatabaseClient();
    const { build } = await import("esbuild");
    await build({
      absWorkingDir: ROOT,
      entryPoints: ["lib/cli/main.ts", "lib/cli/thread.ts"],
      outdir: output,
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      target: "node20",
      packages: "external",
      logLevel: "error",
    });
  });
  return path.join(ROOT, output, "main.js");
}

/** @returns {Promise<void>} */
function generateDatabaseClient() {
  return unlessFresh({ output: "lib/db/generated", sources: ["prisma/schema", "package.json"] }, () =>
    // Generating needs no schema engine, but Prisma downloads one unless it is told of some executable.
    runTool("prisma/build/index.js", ["generate", "--schema", "prisma/schema", "--no-hints"], {
      env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
    }),
  );
}
