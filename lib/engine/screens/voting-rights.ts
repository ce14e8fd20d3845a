import { exact, share, sum, toDecimal, type Exact } from "../../market/exact";
import type { Line } from "../../market/line";
import { statusOf } from "../../rulebook/geography";
import type { RuleOf } from "../../rulebook/screen-rules";
import { judged, untested, type Screen, type ScreenContext } from "./screen";

/** Tests the whole company, and only one of developed nationality. */
export function votingRights({ above }: RuleOf<"voting-rights">, { rulebook }: ScreenContext): Screen {
  const test = { test: "above", threshold: above, unit: "fraction" } as const;
  return (line, { siblings }) => {
    if (statusOf(rulebook, line.country) !== "developed") return null;
    const lines = siblings.map((sibling) => sibling.line);
    const given = line.publicVotes ?? lines.find(({ publicVotes }) => publicVotes !== undefined)?.publicVotes;
    const votes = given === undefined ? countVotes(lines) : exact(given);
    if (!votes) return { ...test, ...untested("public_votes") };
    return judged(test, votes.gt(exact(above)), toDecimal(votes));
  };
}

/** The votes of freely floating shares over all votes. Receipts are left out: their shares vote already. */
function countVotes(lines: readonly Line[]): Exact | null {
  const counted: { votes: Exact; float: Exact }[] = [];
  for (const { shares, votesPerShare, freeFloat } of lines.filter(
    ({ securityType }) => securityType !== "dr",
  )) {
    if (shares === undefined || votesPerShare === undefined || freeFloat === undefined) return null;
    counted.push({ votes: exact(shares).mul(exact(votesPerShare)), float: exact(freeFloat) });
  }
  if (counted.length === 0) return null;
  const unlisted = exact(lines.find(({ unlistedVotes }) => unlistedVotes !== undefined)?.unlistedVotes ?? 0);
  return share(
    sum(counted.map(({ votes, float }) => votes.mul(float))),
    sum(counted.map(({ votes }) => votes)).add(unlisted),
  );
}
