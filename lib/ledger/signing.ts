import { createPublicKey, sign, verify, type KeyObject } from "node:crypto";
import { canonicalJson, sha256 } from "./hash";

/** A signed statement that the log's entry `seq` had this hash. */
export interface Checkpoint {
  seq: number;
  hash: string;
  at: string;
  /** The Ed25519 key as base64 SPKI, and its signature as base64. */
  publicKey: string;
  signature: string;
}

export function publicKeyOf(key: KeyObject | string): string {
  return createPublicKey(key).export({ type: "spki", format: "der" }).toString("base64");
}

/** The SHA-256 of the key's DER form, as `openssl pkey -pubin -outform DER | sha256sum` gives it. */
export function fingerprintOf(publicKey: string): string {
  return sha256(Buffer.from(publicKey, "base64"));
}

export function signText(text: string | Uint8Array, key: KeyObject): string {
  return sign(null, Buffer.from(text), key).toString("base64");
}

export function isSignedBy(text: string | Uint8Array, signature: string, publicKey: string): boolean {
  try {
    const key = createPublicKey({ key: Buffer.from(publicKey, "base64"), type: "spki", format: "der" });
    const bytes = Buffer.from(signature, "base64");
    return (
      key.asymmetricKeyType === "ed25519" &&
      bytes.toString("base64") === signature &&
      verify(null, Buffer.from(text), key, bytes)
    );
  } catch {
    return false;
  }
}

/** `signs` keeps a checkpoint's signature from passing for that of anything else. */
export function checkpointText({ seq, hash, at }: Pick<Checkpoint, "seq" | "hash" | "at">): string {
  return canonicalJson({ signs: "groundwork-checkpoint", seq, hash, at });
}
