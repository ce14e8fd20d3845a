import { strFromU8, strToU8 } from "fflate";
import { canonicalJson, sha256 } from "../ledger/hash";
import { scratchNotary } from "./databases";

export const edited = (files, name, edit) => ({ ...files, [name]: strToU8(edit(strFromU8(files[name]))) });
export const editedJson = (files, name, edit) =>
  edited(files, name, (text) => JSON.stringify(edit(JSON.parse(text))));

/** As anyone with a key of their own could. */
export function signedAgain({ "manifest.json": manifest, "manifest.sig": _, ...files }) {
  const { publicKey, sign } = scratchNotary();
  const hashes = Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, sha256(bytes)]));
  const text = canonicalJson({ ...JSON.parse(strFromU8(manifest)), publicKey, files: hashes });
  return { ...files, "manifest.json": strToU8(text), "manifest.sig": strToU8(sign(text)) };
}
