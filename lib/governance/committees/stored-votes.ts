import type { Choice, Conflict, Named, Vote } from "./motion";

/** Votes are never moved, so older ones on reviews and on rules are still in tables of their own. */
export const STORED_VOTES = { votes: true, reviewVotes: true, ballots: true } as const;

interface VoteRow {
  voterId: string;
  choice: string;
  comment: string | null;
  at: Date;
  number?: number;
}

interface MotionRow {
  id: string;
  votes: VoteRow[];
  ballots: VoteRow[];
  reviewVotes: (Omit<VoteRow, "at"> & { castAt: Date })[];
}

/** The votes and interests on one subject's motions in one shape, however they were stored. */
export function storedVotes(
  motions: readonly MotionRow[],
  declared: readonly { memberId: string; interest: string; recused: boolean; at: Date }[],
  named: (id: string) => Named,
): { votesOn: (motionId: string) => Vote[]; conflicts: Conflict[] } {
  const rows = motions
    .flatMap(({ id, votes, ballots, reviewVotes }) =>
      [...reviewVotes.map((vote): VoteRow => ({ ...vote, at: vote.castAt })), ...ballots, ...votes].map(
        (vote) => ({ number: 0, ...vote, motionId: id }),
      ),
    )
    .sort((a, b) => a.number - b.number || a.at.getTime() - b.at.getTime());
  // Standing aside used to be a vote, which was copied to each later motion.
  const aside = new Map(
    rows.filter(({ choice }) => choice === "stand-aside").map((row) => [row.voterId, row]),
  );
  return {
    votesOn: (id) =>
      rows
        .filter(({ motionId, choice }) => motionId === id && choice !== "stand-aside")
        .map(({ voterId, choice, comment, at }) => ({
          voter: named(voterId),
          choice: (choice === "send-back" ? "reject" : choice) as Choice,
          comment,
          at: at.toISOString(),
        })),
    conflicts: [
      ...[...aside].map(([memberId, { comment, at }]) => ({
        memberId,
        interest: comment ?? "",
        recused: true,
        at,
      })),
      ...declared,
    ].map(({ memberId, interest, recused, at }) => ({
      member: named(memberId),
      interest,
      recused,
      at: at.toISOString(),
    })),
  };
}
