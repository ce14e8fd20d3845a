// The files in this folder run before anything is installed or compiled, so they are JavaScript with
// type comments and import nothing but Node itself at the top.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The package's folder: two levels up from here, and from the compiled copy in dist/cli. */
export const ROOT = path.resolve(fileURLToPath(import.meta.url), "../../..");

/** An installed package is ready built, and has neither the source nor the tools. */
const INSTALLED = !existsSync(path.join(ROOT, "tsconfig.json"));

/**
 * Does a piece of work unless its output is there and its sources are as they were when it was last done.
 * @param {{ output: string, sources: string[], variant?: string }} step paths from the package's root, and
 *   anything else that the output depends on
 * @param {() => void | Promise<void>} work
 * @returns {Promise<void>}
 */
export async function unlessFresh({ output, sources, variant = "" }, work) {
  if (INSTALLED) return;
  const stamp = path.join(ROOT, output, ".groundwork-sources");
  const current = fingerprint(sources) + variant;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;
  rmSync(stamp, { force: true });
  await work();
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, current);
}

/**
 * Runs a program in the package's root, and ends this one if it fails. Its output goes to standard error
 * unless `stdout` says otherwise, so that a build never lands in the JSON of the command that set it off.
 * @param {string} program
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, stdout?: boolean }} [options]
 * @returns {void}
 */
export function run(program, args, { env = {}, stdout = false } = {}) {
  const { status, error } = spawnSync(program, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ["inherit", stdout ? 1 : 2, 2],
    shell: process.platform === "win32" && program === "npm",
  });
  if (status !== 0) fail([program, ...args], status, error);
}

/**
 * @param {string[]} command
 * @param {number | null} status
 * @param {Error} [error]
 * @returns {never}
 */
function fail([program = "", ...args], status, error) {
  process.stderr.write(
    `groundwork: ${[path.basename(program), ...args].join(" ")} failed${error ? `: ${error.message}` : ""}\n`,
  );
  process.exit(status ?? 1);
}

/**
 * Runs a script of an installed package with this Node.
 * @param {string} script its path under node_modules
 * @param {string[]} args
 * @param {Parameters<typeof run>[2]} [options]
 * @returns {void}
 */
export function runTool(script, args, options) {
  run(process.execPath, [path.join("node_modules", script), ...args], options);
}

/**
 * Starts such a script and lets it run meanwhile. If it fails this program ends, and if this one ends it is stopped.
 * @param {string} script its path under node_modules
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function startTool(script, args) {
  const words = [path.join("node_modules", script), ...args];
  const child = spawn(process.execPath, words, { cwd: ROOT, stdio: "inherit" });
  process.once("exit", () => child.kill("SIGINT"));
  const [status] = await once(child, "exit");
  if (status !== 0) fail([process.execPath, ...words], status);
}

/**
 * @param {string[]} sources files or folders
 * @returns {string}
 */
function fingerprint(sources) {
  const hash = createHash("sha256");
  /** @param {string} name @param {boolean} isFolder @returns {void} */
  const add = (name, isFolder) => {
    if (/\.test\.ts$|^(lib\/testing|lib\/db\/generated|rulebooks\/tests)$/.test(name)) return;
    const place = `${ROOT}/${name}`;
    if (!isFolder) return void hash.update(name).update(readFileSync(place));
    const entries = readdirSync(place, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) add(`${name}/${entry.name}`, entry.isDirectory());
  };
  for (const source of sources) add(source, statSync(path.join(ROOT, source)).isDirectory());
  return hash.digest("hex");
}
