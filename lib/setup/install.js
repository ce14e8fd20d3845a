import { statSync } from "node:fs";
import path from "node:path";
import { ROOT, run } from "./step.js";

/** @param {string} file @returns {number} */
const changedAt = (file) => statSync(path.join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its own copy of the lockfile once an install has finished.
if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json"))
  run("npm", ["ci", "--include=dev"]);
