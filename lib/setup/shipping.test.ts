import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../testing/databases";
import { ROOT } from "./step.js";

const works = (program, ...args) => spawnSync(program, args).status === 0;

test.skipIf(!works("git", "--version"))(
  "a checkout with Windows line ends leaves every script runnable",
  () => {
    const cwd = scratchFolder();
    const scripts = ["lib/cli/groundwork.js", ".ci/run"];
    for (const file of [".gitattributes", ...scripts]) cpSync(path.join(ROOT, file), path.join(cwd, file));
    for (const command of ["init", "add .", "checkout-index --all --prefix=out/"])
      execFileSync("git", ["-c", "core.autocrlf=true", ...command.split(" ")], { cwd, stdio: "pipe" });
    for (const file of scripts)
      expect(readFileSync(path.join(cwd, "out", file), "utf8")).toMatch(/^#![^\r]+$/);
  },
);

const compose = [["docker", "compose"], ["docker-compose"]].find((words) => works(...words, "version"));

test.skipIf(!compose)(
  "compose.yaml heeds .env, and only the app fills the volume (needs Docker Compose)",
  () => {
    const cwd = scratchFolder();
    cpSync(path.join(ROOT, "compose.yaml"), path.join(cwd, "compose.yaml"));
    function servicesWith(...settings) {
      writeFileSync(path.join(cwd, ".env"), ["POSTGRES_PASSWORD=made-up", ...settings].join("\n"));
      const [program, ...args] = [...compose, "config", "--format", "json"];
      const { PATH, HOME } = process.env;
      return JSON.parse(execFileSync(program, args, { cwd, env: { PATH, HOME } })).services;
    }
    expect(servicesWith()).toMatchObject({
      app: {
        environment: { DATABASE_URL: "postgresql://groundwork@database/groundwork" },
        ports: [{ published: "3000" }],
      },
      worker: {
        volumes: [{ volume: { nocopy: true } }],
        depends_on: { app: { condition: "service_healthy" } },
      },
    });
    const DATABASE_URL = "postgresql://db.example.test/own";
    const environment = {
      DATABASE_URL,
      PGPASSWORD: "own",
      PORT: "3000",
      NEXTAUTH_URL: "http://localhost:8080",
    };
    expect(servicesWith("PORT=8080", `DATABASE_URL=${DATABASE_URL}`, "PGPASSWORD=own")).toMatchObject({
      app: { environment, ports: [{ published: "8080", target: 3000 }] },
      worker: { environment },
    });
  },
);
