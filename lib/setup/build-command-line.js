import path from "node:path";
import { ROOT, run, runTool, unlessFresh } from "./step.js";

/** Every command loads these. As dozens of small files, they would take Node longer than a small review does. */
const BUNDLED = /^(cli-table3|commander|fflate|htmlparser2|papaparse)$/;

/** @type {import("esbuild").Plugin} */
const otherPackagesStayOutside = {
  name: "other-packages-stay-outside",
  setup: (build) =>
    build.onResolve({ filter: /^[^./]/ }, ({ path: name, importer, kind }) =>
      kind === "entry-point" || BUNDLED.test(name) || importer.includes("node_modules")
        ? undefined
        : { external: true },
    ),
};

/**
 * Compiles the command line if its source has changed, so that a checkout never answers with an old engine.
 * @returns {Promise<string>} the compiled entry point
 */
export async function buildCommandLine() {
  const output = "dist/cli";
  await unlessFresh({ output, sources: ["lib", "rulebooks", "prisma/schema", "package.json"] }, async () => {
    await generateDatabaseClient();
    const { build } = await import("esbuild");
    await build({
      absWorkingDir: ROOT,
      entryPoints: ["lib/cli/main.ts", "lib/cli/thread.ts", "lib/cli/compile-rulebooks.ts"],
      outdir: output,
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      target: "node20",
      plugins: [otherPackagesStayOutside],
      // The bundled packages that are CommonJS ask for Node's own modules by this name.
      banner: {
        js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);',
      },
      logLevel: "error",
    });
    run(process.execPath, [path.join(output, "compile-rulebooks.js")]);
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
