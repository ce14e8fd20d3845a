import { strToU8, zipSync } from "fflate";
import type { Derivable } from "../compute/derivations";
import { MANIFEST, SIGNATURE } from "./pack-format";

/** Without `text`, it is stored content. */
export interface PackFile {
  path: string;
  hash: string;
  text?: string;
}

interface Signed {
  files: PackFile[];
  manifest: string;
  signature: string;
  publicKey: string;
  /** What the stored content among the files takes up, compressed. */
  storedBytes: number;
}

/** A long pack is zipped again when its files change, and until then bears the time of its first request. */
export const zipPack: Derivable<Signed, Uint8Array> = {
  name: "zip-pack",
  lane: "papers",
  isLong: ({ storedBytes }) => storedBytes > 500_000,
  identity: ({ files, publicKey }) => [publicKey, files.map(({ path, hash }) => [path, hash])],
  async run({ files, manifest, signature }, { blobs, report }) {
    const contents: Record<string, Uint8Array> = {
      [MANIFEST]: strToU8(manifest),
      [SIGNATURE]: strToU8(signature),
    };
    for (const [done, { path, hash, text }] of files.entries()) {
      report("Gathering", { done, of: files.length, unit: "files" });
      contents[path] = text === undefined ? await blobs.bytes(hash) : strToU8(text);
    }
    report("Compressing");
    return zipSync(contents, { level: 3 });
  },
};
