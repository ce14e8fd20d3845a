import type { Workspace } from "../governance/workspace";
import { signedHead } from "../governance/write-lock";

/** A second machine that was not given the first one's key should find out as it starts. */
export async function describeKey({ db, notary }: Workspace): Promise<string[]> {
  return (await signedHead(db, notary)) === "unsigned"
    ? [
        `Nothing can be changed here: the log does not end with a signature of this process's key, ${notary.fingerprint}`,
        "Give every process of a workspace the same key, in GROUNDWORK_SIGNING_KEY or a shared data folder.",
      ]
    : [`The log is signed by the key ${notary.fingerprint}`];
}
