import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { ENGINE_VERSION } from "../engine/review-result";
import { sha256 } from "../ledger/hash";
import { ROOT } from "../setup/step.js";

export const GOLDEN = path.join(ROOT, "e2e/fixtures/golden");

/** Somebody's workspace may hold this version's work, so its results are final. Raise it with each release. */
const LAST_RELEASED_VERSION = 2;
const SHORTEST_REASON = 20;
const HOW =
  'If the change is meant, run `npm run golden -- "the reason"`. docs/versions.md says when to raise the version.';

export const rowsOf = (text) => Papa.parse(String(text), { header: true, skipEmptyLines: true }).data;

/** So many columns of some rows, as text that reads well in a diff. A later column or a new sentence changes nothing. */
export function listing(title, rows, columns) {
  // Floats may differ in their last places from one machine to another.
  const cell = (value) =>
    typeof value === "number" ? String(Number(value.toPrecision(11))) : String(value ?? "-");
  return [
    `# ${title}: ${columns.join(" ")}`,
    ...rows.map((row) => columns.map((column) => cell(row[column])).join(" ")),
  ].join("\n");
}

/**
 * Why a result is not the golden one, or null. Given a reason, it renews the result and records that. Each result is
 * pinned by the hash in its last renewal, so that to edit its file is not enough.
 */
export function goldenFault(
  name,
  text,
  { folder = GOLDEN, version = ENGINE_VERSION, released = LAST_RELEASED_VERSION, reason } = {},
) {
  const [file, renewals] = [path.join(folder, "results", `${name}.txt`), path.join(folder, "renewals.csv")];
  const hash = sha256(text).slice(0, 16);
  const last = rowsOf(readFileSync(renewals)).findLast(({ result }) => result === name);
  const kept = existsSync(file) ? readFileSync(file, "utf8") : "";
  const sameVersion = last?.version === String(version);
  if (sameVersion && last.hash === hash && kept === text) return null;

  if (sameVersion && last.hash !== hash && version <= released)
    return `${name} has changed, and version ${version} has been released. Freeze it and raise the version, as docs/versions.md says.\n${difference(kept, text)}`;
  if (reason === undefined) {
    if (!sameVersion) return `${name} has no golden result for version ${version}. ${HOW}`;
    return kept === text
      ? `${name} was changed with no reason on record. ${HOW}`
      : `${name} has changed under version ${version}. ${HOW}\n${difference(kept, text)}`;
  }
  if (reason.trim().length < SHORTEST_REASON)
    return `Give a reason of at least ${SHORTEST_REASON} characters.`;
  writeFileSync(file, text);
  const renewal = [
    new Date().toISOString().slice(0, 10),
    version,
    name,
    hash,
    reason.replace(/\s+/g, " ").trim(),
  ];
  appendFileSync(renewals, `${Papa.unparse([renewal])}\n`);
  return null;
}

function difference(kept, text) {
  const only = (own, other, sign) => {
    const others = new Set(other.split("\n"));
    const lines = own.split("\n").filter((line) => !others.has(line));
    return [...lines.slice(0, 12), ...(lines.length > 12 ? [`and ${lines.length - 12} more`] : [])].map(
      (line) => `${sign} ${line}`,
    );
  };
  return (
    [...only(kept, text, "-"), ...only(text, kept, "+")].join("\n") || "The same lines come in another order."
  );
}
