import { z } from "zod";

export const MANIFEST = "manifest.json";
export const SIGNATURE = "manifest.sig";
export const REVISION = "revision.json";
export const RULEBOOK = "rulebook.json";
export const DECISIONS = "decisions.json";
export const VOTES = "votes.json";
export const CLAIM = "claim.json";
export const LOG = "log.json";
export const CONSTITUENTS = "released/constituents.csv";

/** Where a pack keeps what the engine read of an input. */
export const tablePath = (input: string): string => `tables/${input}.${input === "volumes" ? "bin" : "json"}`;

/** A user's file name, made safe to unpack anywhere. */
export const safeName = (name: string): string =>
  name
    .replace(/[^\w.-]+/g, "_")
    .replace(/^\.+/, "_")
    .slice(-100);

/** Signed as its exact bytes. Every later version must read this format. */
export const PackManifest = z.object({
  format: z.literal(1),
  review: z.string(),
  revision: z.string(),
  status: z.enum(["FINAL", "INDICATIVE"]),
  createdAt: z.string(),
  publicKey: z.string(),
  /** The SHA-256 of every other file, by path. */
  files: z.record(z.string(), z.string()),
});
export type PackManifest = z.output<typeof PackManifest>;

/** Of a pack for anything but a review. What it is of is in its claim. */
export const ClaimManifest = PackManifest.pick({ createdAt: true, publicKey: true, files: true }).extend({
  format: z.literal(2),
});
export type ClaimManifest = z.output<typeof ClaimManifest>;

export const PackVotes = z.object({
  quorum: z.number(),
  preparers: z.array(z.string()),
  approvedBy: z.array(z.string()),
});
