// npm run test:install -- [tarball | git]
// Installs Groundwork into an empty folder as a user who is not root, and uses it. From git, it is the last commit.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { sha256 } from "../../lib/ledger/hash";
import { ROOT } from "../../lib/setup/step.js";
import { NOT_ROOT } from "../../lib/testing/postgres-server";
import { launch, newDataFolder, serverSettings } from "../support/server";
import { marketFiles, REVIEW_ID, reviewRunner, setUpTeam, visitor } from "./team";

const run = (program, args, options) =>
  execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"], ...options });

/** Each puts a copy in the user's home, and says how npm is to name it. */
const SOURCES = {
  tarball(home) {
    const packed = run("npm", ["pack", "--silent", "--pack-destination", home], { cwd: ROOT });
    const file = path.join(home, packed.trim().split("\n").at(-1));
    console.log(`The tarball is ${(statSync(file).size / 1e6).toFixed(1)} MB.`);
    return file;
  },
  git(home) {
    run("git", [
      "clone",
      "--quiet",
      "--bare",
      "--depth=1",
      `file://${ROOT}`,
      path.join(home, "groundwork.git"),
    ]);
    return `git+file://${home}/groundwork.git`;
  },
};

async function use(bin, user) {
  const groundwork = (args) => run(bin, args.split(" "), user);
  for (const { name, bytes } of Object.values(marketFiles())) writeFileSync(path.join(user.cwd, name), bytes);
  const review =
    "review korea-tech-20 --review 2026-03 --securities securities.csv --members members.csv --json";
  assert.equal(JSON.parse(groundwork(review)).lines.length, 20);

  const server = await launch(bin, ["serve", "--port", "0"], user);
  try {
    const team = await setUpTeam(server.setupLink, () => server);
    await reviewRunner(team).until("open-amendment");
    async function get(route) {
      const response = await team.manager.request(route);
      assert.equal(response.status, 200, route);
      return Buffer.from(await response.arrayBuffer());
    }
    const page = String(await get(`/reviews/${REVIEW_ID}/files`));
    const linked = new Set(page.match(/(?<=(?:href|src)=")\/(?:api|_next|icon)[^"]+/g));
    assert.ok(linked.size > 5);
    for (const route of linked) await get(route.replaceAll("&amp;", "&"));
    assert.match(String(await get(`/api/reviews/${REVIEW_ID}/files/constituents.csv`)), /Name C20/);
    writeFileSync(path.join(user.cwd, "pack.zip"), await get(`/api/reviews/${REVIEW_ID}/evidence`));
  } finally {
    await server.stop();
  }
  groundwork("verify pack.zip");
  assert.ok(existsSync(path.join(user.cwd, "groundwork-data/database")));
  groundwork("backup first.backup");
  assert.match(groundwork("restore first.backup --data restored"), /The log is intact/);
  const key = (folder) => readFileSync(path.join(user.cwd, folder, "signing-key.pem"), "utf8");
  assert.equal(key("restored"), key("groundwork-data"));
}

/** The frozen file must be in the package, and be found by the command line and by the pages. */
async function replayVersion2(bin, user) {
  cpSync(path.join(ROOT, "e2e/fixtures/version-2"), path.join(user.cwd, "old"), { recursive: true });
  assert.match(run(bin, ["verify", "old/geis.zip"], user), /Run again by version 2/);
  run(bin, ["restore", "old/workspace.backup", "--data", "upgraded"], user);
  const server = await launch(bin, ["serve", "--port", "0", "--data", "upgraded"], user);
  try {
    const auditor = visitor(() => server);
    await auditor.signIn("auditor@example.test", "a made-up password");
    const valuation = await auditor.request("/api/levels/korea-tech-20/valuation.csv");
    const hash = sha256(Buffer.from(await valuation.arrayBuffer()));
    assert.ok(readFileSync(path.join(user.cwd, "old/level-files.csv"), "utf8").includes(hash));
  } finally {
    await server.stop();
  }
}

for (const source of process.argv[2] ? [process.argv[2]] : Object.keys(SOURCES)) {
  const { folder: home, remove } = newDataFolder();
  try {
    const cwd = path.join(home, "app");
    mkdirSync(cwd);
    writeFileSync(path.join(cwd, "package.json"), "{}");
    const spec = SOURCES[source](home);
    if (NOT_ROOT.uid) run("chown", ["-R", `${NOT_ROOT.uid}:${NOT_ROOT.gid}`, home]);
    // What `npm run` sets points back to the checkout and to its owner's home.
    const inherited = Object.entries(serverSettings()).filter(([name]) => !/^(npm_|INIT_CWD)/.test(name));
    const env = {
      ...Object.fromEntries(inherited),
      ...(NOT_ROOT.uid && { HOME: home }),
      PATH: process.env.PATH.split(":")
        .filter((folder) => !folder.includes("node_modules"))
        .join(":"),
      npm_config_registry: run("npm", ["config", "get", "registry"]).trim(),
    };
    const user = { ...NOT_ROOT, cwd, env };
    const flags = source === "git" ? ["--allow-git=root"] : [];
    run("npm", ["install", "--no-audit", "--no-fund", ...flags, spec], user);
    // Nothing may depend on writing there.
    run("chmod", ["-R", "a-w", path.join(cwd, "node_modules")]);
    await use(path.join(cwd, "node_modules/.bin/groundwork"), user);
    await replayVersion2(path.join(cwd, "node_modules/.bin/groundwork"), user);
    console.log(
      `From ${source}, with Node ${process.version} and npm ${run("npm", ["--version"], user).trim()}, as user ${NOT_ROOT.uid ?? process.getuid()}: it installs, and every command works.`,
    );
  } finally {
    run("chmod", ["-R", "u+w", home]);
    remove();
  }
}
