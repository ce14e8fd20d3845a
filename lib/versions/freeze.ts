// npm run freeze -- COMMIT: builds that commit's arithmetic into one file under frozen/.
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { sha256 } from "../ledger/hash";
import { ROOT } from "../setup/step.js";

const ENTRY = "lib/versions/today.ts";

const git = (...args: string[]): Buffer => execFileSync("git", args, { cwd: ROOT, maxBuffer: 2 ** 28 });

/** Packages come from this checkout, so each must be the one that the commit locked. Node's own stay outside. */
function lockedPackages(source: string): Plugin {
  const read = <Value>(...file: string[]): Value =>
    JSON.parse(readFileSync(path.join(...file), "utf8")) as Value;
  const { packages } = read<{ packages: Record<string, { version: string }> }>(source, "package-lock.json");
  return {
    name: "locked-packages",
    setup(bundle) {
      bundle.onResolve({ filter: /^[^./]/ }, ({ path: name, kind }) => {
        if (kind === "entry-point") return undefined;
        if (name.startsWith("node:")) return { external: true, sideEffects: false };
        const folder = `node_modules/${/^(@[^/]+\/)?[^/]+/.exec(name)?.[0]}`;
        const locked = packages[folder]?.version;
        if (!locked) return undefined;
        const { version } = read<{ version: string }>(ROOT, folder, "package.json");
        return version === locked
          ? undefined
          : { errors: [{ text: `The commit locks ${name} ${locked}, but ${version} is installed` }] };
      });
    },
  };
}

async function freeze(commit: string, source: string): Promise<string> {
  execFileSync("tar", ["-x", "-C", source], { input: git("archive", commit, "lib", "package-lock.json") });
  const declared = readFileSync(path.join(source, "lib/engine/review-result.ts"), "utf8");
  const version = /ENGINE_VERSION = (\d+)/.exec(declared)?.[1];
  if (!version) throw new Error(`${commit} does not say which version it is`);
  if (!existsSync(path.join(source, ENTRY))) {
    mkdirSync(path.dirname(path.join(source, ENTRY)), { recursive: true });
    copyFileSync(path.join(ROOT, `frozen/version-${version}.entry.ts`), path.join(source, ENTRY));
  }
  // Without this, every module that is imported for one name would be kept whole.
  writeFileSync(path.join(source, "package.json"), JSON.stringify({ sideEffects: false }));
  symlinkSync(path.join(ROOT, "node_modules"), path.join(source, "node_modules"), "junction");
  const { outputFiles } = await build({
    absWorkingDir: source,
    entryPoints: [ENTRY],
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    target: "node20",
    // The file names each module by its path, which must not depend on where the checkout is.
    preserveSymlinks: true,
    plugins: [lockedPackages(source)],
    banner: {
      js: `// Groundwork's arithmetic, version ${version}, built from commit ${commit}. Never edit it.`,
    },
    logLevel: "silent",
  });
  const code = outputFiles[0]?.text ?? "";
  const name = `frozen/version-${version}.cjs`;
  const file = path.join(ROOT, name);
  if (!existsSync(file)) writeFileSync(file, code);
  else if (readFileSync(file, "utf8") !== code)
    throw new Error(`${name} exists, and is not what ${commit} builds. A frozen file is never replaced`);
  return `${name} has the SHA-256 ${sha256(code)}\nList it in lib/versions/frozen-versions.ts.\n`;
}

const source = mkdtempSync(path.join(tmpdir(), "groundwork-freeze-"));
try {
  const [given] = process.argv.slice(2);
  if (!given) throw new Error("Name the last commit of the version: npm run freeze -- COMMIT");
  const commit = git("rev-parse", "--verify", "--end-of-options", `${given}^{commit}`).toString().trim();
  process.stdout.write(await freeze(commit, source));
} catch (error) {
  process.stderr.write(`${error instanceof Error ? error.message : String(error)}\n`);
  process.exitCode = 1;
} finally {
  rmSync(source, { recursive: true, force: true });
}
