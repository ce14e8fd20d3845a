import { verifyPack } from "../evidence/verify-pack";
import { fingerprintOf, publicKeyOf } from "../ledger/signing";
import { counted } from "../wording/format";
import { Failure } from "./failure";
import { print, printJson } from "./print";
import { readSource } from "./read-source";

export function verify(file: string, options: { key?: string; json?: boolean }): void {
  const report = verifyPack(
    file,
    readSource(file).bytes,
    options.key === undefined ? undefined : pinnedKey(options.key),
  );
  if (options.json) printJson(report);
  if (!report.verified)
    throw new Failure(
      [`${file} does not verify`, ...report.faults.map((fault) => `${fault.file}: ${fault.cause}`)].join(
        "\n",
      ),
    );
  if (options.json) return;
  print(
    `Verified: ${report.review}, ${report.status}, revision ${report.revision}`,
    `All ${counted(report.files ?? 0, "file")} are as they were signed, and the revision had its quorum.`,
    `Run again, the review gives the same constituent file of ${counted(report.replayedLines ?? 0, "line")}.`,
    `Signer: ${report.signer}`,
    ...(options.key === undefined
      ? ["Anyone can make a key. Compare this with the administrator's, or pin it with --key."]
      : []),
  );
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
