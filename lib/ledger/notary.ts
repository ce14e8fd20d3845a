import { createPrivateKey, generateKeyPairSync, type KeyObject } from "node:crypto";
import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { writeOnce } from "../db/write-once";
import { checkpointText, fingerprintOf, publicKeyOf, signText, type Checkpoint } from "./signing";

/** Holds what must stay outside the database: the signing key, and a copy of every checkpoint. */
export interface Notary {
  publicKey: string;
  fingerprint: string;
  trusts: (publicKey: string) => boolean;
  sign: (text: string | Uint8Array) => string;
  checkpoint: (head: Pick<Checkpoint, "seq" | "hash">, at: Date) => Checkpoint;
  /** Call it once the checkpoint's transaction has committed. */
  witness: (checkpoint: Checkpoint) => void;
  witnessed: () => Checkpoint[];
}

export interface NotarySettings {
  /** A PEM file to use in place of the one that is made in the folder. */
  keyFile?: string;
  /** The fingerprints of keys that signed before this one. */
  earlierKeys?: readonly string[];
}

export function notaryFiles(folder: string): { key: string; copies: string } {
  return { key: path.join(folder, "signing-key.pem"), copies: path.join(folder, "checkpoints.jsonl") };
}

export function openNotary(folder: string, { keyFile, earlierKeys = [] }: NotarySettings = {}): Notary {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const files = notaryFiles(folder);
  const key = readKey(keyFile ?? writeOnce(files.key, newKey));
  const publicKey = publicKeyOf(key);
  let lastCopied: string | undefined;
  return {
    publicKey,
    fingerprint: fingerprintOf(publicKey),
    trusts: (other) => other === publicKey || earlierKeys.includes(fingerprintOf(other)),
    sign: (text) => signText(text, key),
    checkpoint({ seq, hash }, moment) {
      const signed = { seq, hash, at: moment.toISOString() };
      return { ...signed, publicKey, signature: signText(checkpointText(signed), key) };
    },
    witness(checkpoint) {
      if (checkpoint.hash === lastCopied) return;
      // Each copy starts its own line, so that one cut short by a crash spoils no other.
      appendFileSync(files.copies, `\n${JSON.stringify(checkpoint)}`, { mode: 0o600 });
      lastCopied = checkpoint.hash;
    },
    witnessed: () => readWitnessed(folder),
  };
}

export function readWitnessed(folder: string): Checkpoint[] {
  const { copies } = notaryFiles(folder);
  return (existsSync(copies) ? readFileSync(copies, "utf8") : "")
    .split("\n")
    .filter((line) => line.endsWith("}"))
    .map((line) => JSON.parse(line) as Checkpoint);
}

function newKey(): string | Buffer {
  return generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" });
}

function readKey(file: string): KeyObject {
  let key: KeyObject | undefined;
  try {
    key = createPrivateKey(readFileSync(file));
  } catch {
    // Reported below, in the user's terms.
  }
  if (key?.asymmetricKeyType !== "ed25519")
    throw new Error(`${file} cannot be read as an Ed25519 private key in PEM form`);
  return key;
}
