import { z } from "zod";

export const MANIFEST = "manifest.json";
export const SIGNATURE = "manifest.sig";
export const REVISION = "revision.json";
export const RULEBOOK = "rulebook.json";
export const DECISIONS = "decisions.json";
export const VOTES = "votes.json";
export const LOG = "log.json";
export const CONSTITUENTS = "released/constituents.csv";

/** Where a pack keeps what the engine read of an input. */
export const tablePath = (input: string): string => `tables/${input}.${input === "volumes" ? "bin" : "json"}`;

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

export const PackVotes = z.object({
  quorum: z.number(),
  preparers: z.array(z.string()),
  approvedBy: z.array(z.string()),
});
