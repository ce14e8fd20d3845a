// npm run golden -- "the reason": renews each golden result that has changed, and records why.
import { buildCommandLine } from "./build-command-line.js";
import { runTool } from "./step.js";

const reason = process.argv.slice(2).join(" ").trim();
if (!reason) {
  process.stderr.write('Say why the results change: npm run golden -- "the reason"\n');
  process.exit(2);
}
await buildCommandLine();
runTool("vitest/vitest.mjs", ["run", "lib/versions/golden.test.ts"], {
  env: { GOLDEN_REASON: reason },
  stdout: true,
});
