#!/usr/bin/env node
import { pathToFileURL } from "node:url";
import { buildCommandLine } from "../setup/build-command-line.js";

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (/** @type {NodeJS.ErrnoException} */ error) =>
  process.exit(error.code === "EPIPE" ? 0 : 1),
);

/** @type {typeof import("./main")} */
const { main } = await import(pathToFileURL(await buildCommandLine()).href);
process.exitCode = await main(process.argv.slice(2));
