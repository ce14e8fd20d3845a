import type { Queries } from "../../db/database";

export const STANDINGS = {
  company: "A constituent or prospective constituent",
  adviser: "A professional adviser, acting for such a company",
  "national-organisation": "A national organisation",
  users: "A group of index users",
  other: "Anyone else",
} as const;
export type AppellantStanding = keyof typeof STANDINGS;

export const APPEAL_OUTCOMES = {
  upheld: "Upheld",
  "partly-upheld": "Partly upheld",
  dismissed: "Dismissed",
} as const;

/** Everyone who prepared, voted on, commented on or published a review, and whoever has a declared interest in it. */
export async function tookPart(db: Queries, reviewId: string): Promise<Set<string>> {
  // The entries of an appeal name no review, but the closing of a follow-up does.
  const entries = await db.ledgerEntry.groupBy({
    by: ["actorId"],
    where: { reviewId, action: { not: "close-follow-up" } },
  });
  return new Set(entries.map(({ actorId }) => actorId));
}
