import type { Replay } from "../evidence/replay-pack";
import { isOfClaim, verifyAnyPack } from "../evidence/verify-claim";
import { fingerprintOf, publicKeyOf } from "../ledger/signing";
import { counted } from "../wording/format";
import { Failure } from "./failure";
import { print, printJson, table } from "./print";
import { readSource } from "./read-source";

const LINES_LISTED = 50;

export async function verify(file: string, options: { key?: string; json?: boolean }): Promise<void> {
  const report = await verifyAnyPack(
    file,
    readSource(file).bytes,
    options.key === undefined ? undefined : pinnedKey(options.key),
  );
  if (options.json) printJson(report);
  if (!report.verified)
    throw new Failure(
      [
        `${file} does not verify`,
        ...report.faults.map((fault) => plain(`${fault.file}: ${fault.cause}`)),
      ].join("\n"),
    );
  if (options.json) return;
  const signer = [
    `Signer: ${report.signer}`,
    ...(options.key === undefined
      ? ["Anyone can make a key. Compare this with the administrator's, or pin it with --key."]
      : []),
  ];
  if (isOfClaim(report))
    return print(
      plain(`Verified: ${report.title}, released at entry ${report.entry}`),
      `All ${counted(report.files, "file")} are as they were signed.`,
      ...(report.found ?? []).map(plain),
      ...signer,
    );
  print(
    `Verified: ${report.review}, ${report.status}, revision ${report.revision}`,
    `All ${counted(report.files ?? 0, "file")} are as they were signed, and the revision had its quorum.`,
    `Run again by version ${report.reproducedBy} of the arithmetic${report.madeBy === report.reproducedBy ? "" : `, which replays version ${report.madeBy} too`}, the review gives the same constituent file of ${counted(report.replayedLines ?? 0, "line")}.`,
    ...signer,
  );
  if (report.today && report.today.version !== report.reproducedBy) print("", ...underToday(report.today));
}

/** Anyone can sign a pack, so its text must not drive the terminal. */
const plain = (text: string): string => text.replace(/\p{Cc}/gu, " ");

function underToday({ version, changes, obstacle }: Replay["today"]): string[] {
  const subject = `Today's arithmetic is version ${version}. Given the same rules, data and decisions, it would`;
  const stands = "That comes from the upgrade, and is no fault in the pack.";
  if (obstacle) return [`${subject} not run the review: ${plain(obstacle)}`, stands];
  if (changes.length === 0) return [`${subject} change no line.`];
  const rows = changes
    .slice(0, LINES_LISTED)
    .flatMap(({ id, name, change, columns }) =>
      change === "changed"
        ? columns.map(({ column, from, to }) => [id, name, column, from ?? "", to ?? ""])
        : [[id, name, "membership", ...(change === "added" ? ["out", "in"] : ["in", "out"])]],
    );
  return [
    `${subject} change ${counted(changes.length, "line")}.`,
    stands,
    table(
      ["Id", "Name", "What", "Released", `Version ${version}`],
      rows.map((cells) => cells.map(plain)),
    ),
    ...(changes.length > LINES_LISTED
      ? [`These are the first ${LINES_LISTED}. Add --json for them all.`]
      : []),
  ];
}

/** A fingerprint, or a PEM file of the key. */
function pinnedKey(given: string): string {
  if (/^[\da-f]{64}$/i.test(given)) return given.toLowerCase();
  const { bytes } = readSource(given);
  try {
    return fingerprintOf(publicKeyOf(Buffer.from(bytes).toString()));
  } catch {
    throw new Failure(`${given} is neither a fingerprint of 64 hex digits nor a key in PEM form`);
  }
}
