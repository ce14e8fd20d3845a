import { z } from "zod";
import { sha256 } from "../ledger/hash";
import { fingerprintOf, isSignedBy } from "../ledger/signing";
import { openPack, type Fault } from "./open-pack";
import { ClaimManifest, MANIFEST, PackManifest, SIGNATURE } from "./pack-format";

export type Files = ReadonlyMap<string, Uint8Array>;

const AnyManifest = z.discriminatedUnion("format", [PackManifest, ClaimManifest]);
type AnyManifest = z.output<typeof AnyManifest>;

export interface Seal {
  faults: Fault[];
  /** Known once the manifest's signature holds. */
  signed?: { manifest: AnyManifest; signer: string; files: Files };
}

export const textOf = (files: Files, path: string): string => Buffer.from(files.get(path) ?? []).toString();
export const jsonOf = <Value>(files: Files, path: string): Value => JSON.parse(textOf(files, path)) as Value;
const failed = (...faults: Fault[]): Seal => ({ faults });

/** Checks that a pack of any format is as its signer made it. `pinned` is a key's fingerprint. */
export function checkSeal(name: string, zip: Uint8Array, pinned?: string): Seal {
  const opened = openPack(zip);
  if (!opened)
    return failed({ file: name, cause: "is not a zip file, is cut short, or is too large to be a pack" });
  const { files, faults: damaged } = opened;
  const absent = (paths: readonly string[]): Fault[] =>
    paths
      .filter((file) => !files.has(file) && !damaged.some((fault) => fault.file === file))
      .map((file) => ({ file, cause: "is missing" }));
  if (!files.has(MANIFEST) || !files.has(SIGNATURE))
    return failed(...damaged, ...absent([MANIFEST, SIGNATURE]));
  const manifest = readManifest(files);
  if (!manifest)
    return failed({ file: MANIFEST, cause: "is not the manifest of a pack that this version can read" });
  if (!isSignedBy(files.get(MANIFEST) ?? "", textOf(files, SIGNATURE), manifest.publicKey))
    return failed({ file: MANIFEST, cause: `does not match ${SIGNATURE}; one of them has been changed` });

  const signer = fingerprintOf(manifest.publicKey);
  const faults = [
    ...(pinned === undefined || pinned === signer
      ? []
      : [{ file: SIGNATURE, cause: `is by the key ${signer}, not by ${pinned}` }]),
    ...damaged,
    ...absent(Object.keys(manifest.files)),
    ...[...files].flatMap(([file, bytes]) => {
      if (file === MANIFEST || file === SIGNATURE || manifest.files[file] === sha256(bytes)) return [];
      return {
        file,
        cause: Object.hasOwn(manifest.files, file) ? "has been changed" : "is not in the manifest",
      };
    }),
  ];
  return { faults, signed: { manifest, signer, files } };
}

function readManifest(files: Files): AnyManifest | undefined {
  try {
    return AnyManifest.safeParse(jsonOf(files, MANIFEST)).data;
  } catch {
    return undefined;
  }
}
