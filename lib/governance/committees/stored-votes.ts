import type { Prisma } from "../../db/generated/client";
import type { Choice, Conflict, Named, Vote } from "./question";

/** Votes are never moved, so older ones on reviews and on rules are still in tables of their own. */
export const STORED_VOTES = {
  reviewVotes: { orderBy: { castAt: "asc" } },
  ballots: { orderBy: { at: "asc" } },
  votes: { orderBy: [{ number: "asc" }, { at: "asc" }] },
} satisfies Prisma.MotionInclude;

type Row = Prisma.MotionGetPayload<{ include: typeof STORED_VOTES }>;

/** A motion's votes in one shape, however they were stored. Standing aside used to be one of them. */
export function storedVotes(
  { reviewVotes, ballots, votes }: Row,
  named: (id: string) => Named,
): { votes: Vote[]; aside: Conflict[] } {
  const found: { votes: Vote[]; aside: Conflict[] } = { votes: [], aside: [] };
  for (const row of [...reviewVotes, ...ballots, ...votes]) {
    const { choice, comment } = row;
    const [voter, at] = [named(row.voterId), ("at" in row ? row.at : row.castAt).toISOString()];
    if (choice === "stand-aside")
      found.aside.push({ member: voter, interest: comment ?? "", recused: true, at });
    else
      found.votes.push({
        voter,
        choice: (choice === "send-back" ? "reject" : choice) as Choice,
        comment,
        at,
      });
  }
  return found;
}
