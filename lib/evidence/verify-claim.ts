import { gzipSync } from "node:zlib";
import { blobCache } from "../ledger/blobs";
import type { Entry } from "../ledger/entry";
import { checkSeal, jsonOf, textOf, type Seal } from "./check-seal";
import { Claim, Unproved } from "./claim";
import type { Fault } from "./open-pack";
import { CLAIM, LOG } from "./pack-format";
import { prove } from "./prove";
import { verifyReview, type PackReport } from "./verify-pack";

export interface ClaimReport {
  verified: boolean;
  faults: Fault[];
  signer: string;
  files: number;
  /** Known once its claim has been read. */
  kind?: Claim["kind"];
  title?: string;
  entry?: number;
  /** Known only of a pack that verifies. */
  reproducedBy?: number | null;
  found?: string[];
}

export const isOfClaim = (report: PackReport | ClaimReport): report is ClaimReport => "kind" in report;

/** A pack of either format. `pinned` is a key's fingerprint. */
export async function verifyAnyPack(
  name: string,
  zip: Uint8Array,
  pinned?: string,
): Promise<PackReport | ClaimReport> {
  const seal = checkSeal(name, zip, pinned);
  return seal.signed?.manifest.format === 2 ? verifyClaim(seal.signed, seal.faults) : verifyReview(seal);
}

/** Whoever holds a key can sign anything, so the claim is proved again from what the pack holds and nothing else. */
async function verifyClaim(
  { manifest, signer, files }: NonNullable<Seal["signed"]>,
  faults: Fault[],
): Promise<ClaimReport> {
  const report: ClaimReport = { verified: false, faults, signer, files: files.size };
  if (faults.length > 0) return report;
  const paths = new Map(Object.entries(manifest.files).map(([path, hash]) => [hash, path]));
  const blobs = blobCache()((hash) => {
    const bytes = files.get(paths.get(hash) ?? "");
    return bytes
      ? Promise.resolve({ hash, gzip: gzipSync(bytes, { level: 0 }) })
      : Promise.reject(new Unproved(`content/${hash}`, "is needed, and no file in the pack has that hash"));
  });
  let checking = LOG;
  try {
    const { entries } = jsonOf<{ entries: Entry[] }>(files, LOG);
    checking = CLAIM;
    const claim = Claim.safeParse(jsonOf(files, CLAIM)).data;
    if (!claim) throw new Unproved(CLAIM, "is not a claim that this version can read");
    Object.assign(report, { kind: claim.kind, title: claim.title, entry: claim.entry });
    const { version, found, named, written } = await prove(claim, { tools: { blobs, report() {} }, entries });
    for (const [path, hash] of Object.entries(named))
      if (manifest.files[path] !== hash) throw new Unproved(path, "is not the one that the log names");
    for (const [path, text] of Object.entries(written))
      if (textOf(files, path) !== text)
        throw new Unproved(path, "does not have the figures that were published");
    const stray = [...files.keys()].find(
      (path) => path.startsWith("released/") && !(path in named || path in written),
    );
    if (stray) throw new Unproved(stray, "is not among the files that were released");
    return { ...report, verified: true, reproducedBy: version, found };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const fault =
      error instanceof Unproved
        ? { file: error.file, cause }
        : { file: checking, cause: `cannot be checked: ${cause}` };
    return { ...report, faults: [fault] };
  }
}
