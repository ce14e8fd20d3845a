import { LRUCache } from "lru-cache";
import type { ReviewResult } from "../../engine/review-result";
import { packBytes, packLarge, type BlobReader, type PackedBlob } from "../../ledger/blobs";
import { applyPatch, makePatch, type Patch } from "../../ledger/patch";
import { writeSliced } from "../../ledger/sliced-json";
import { rememberedBy } from "../remember";

/**
 * A result with decisions, stored as what they changed in the whole result that `base` names. Most of a result is
 * evidence that no decision touches, so this is a small part of its size. Its hash still pins every figure.
 */
interface Patched {
  base: string;
  patch: Patch;
}

export interface Whole {
  hash: string;
  result: ReviewResult;
}

export function packWhole(result: ReviewResult): PackedBlob {
  return packBytes(writeSliced(result));
}

/** Null if it is the same as `base`. */
export function packAgainst(base: Whole, result: ReviewResult): PackedBlob | null {
  const patch = makePatch(base.result, result);
  return patch === undefined ? null : packLarge({ base: base.hash, patch } satisfies Patched);
}

const madeFrom = rememberedBy(
  (base: ReviewResult) => base,
  () => new LRUCache<string, ReviewResult>({ max: 12 }),
);

export async function loadResult(blobs: BlobReader, hash: string): Promise<ReviewResult> {
  const stored = await blobs.json<ReviewResult | Patched>(hash);
  if (!("patch" in stored)) return stored;
  const base = await blobs.json<ReviewResult>(stored.base);
  const known = madeFrom(base);
  const result = known.get(hash) ?? (applyPatch(base, stored.patch) as ReviewResult);
  known.set(hash, result);
  return result;
}
