import type { Block, Cell } from "./pdf/paper";
import type { Motion } from "../governance/committees/motion";
import type { Vote } from "../governance/committees/question";
import { independentMembers, standingVotes } from "../governance/committees/tally";
import type { Inputs } from "../governance/reviews/manifest";
import { counted, grouped, moment } from "../wording/format";
import { INPUT_TITLES } from "../wording/input-names";
import type { PackSource } from "./pack-source";
import { headed, table } from "./pack-parts";
import { storeAges } from "../wording/market-data";

const COLUMNS = { Who: 25, What: 17, When: 21, Comment: 37 };

export function packSignOffs(source: PackSource): Block[] {
  const { submission, submissions, conflicts, manifest, publication, dated, question, tally } = source;
  const basis = submissions.find(({ id }) => id === submission?.basis?.id);
  // Who has left the committee since has no bearing on an earlier vote that a publication rested on.
  const counts = (motion: Motion, { voter }: Vote): boolean =>
    motion !== basis
      ? tally.approvers.includes(voter.id)
      : publication !== null || independentMembers(question).some(({ id }) => id === voter.id);
  const signed = (motion: Motion): Cell[][] => {
    const votes = motion.votes.filter(({ at }) => at <= dated);
    return [
      [motion.by.name, "Submitted", moment(motion.at), motion.note ?? ""],
      ...votes.map((vote) => [
        vote.voter.name,
        choice(vote, counts(motion, vote), !standingVotes(votes).includes(vote)),
        moment(vote.at),
        vote.comment ?? "",
      ]),
    ];
  };

  return [
    { kind: "section", text: "Sign-offs" },
    { kind: "lead", text: outcome(source) },
    ...(submission ? [table(COLUMNS, signed(submission))] : []),
    ...headed(
      `The earlier vote on the membership, at revision ${basis?.hash.slice(0, 12)}`,
      table(COLUMNS, basis ? signed(basis) : []),
    ),
    ...headed(
      "Declared interests",
      table(
        { Who: 25, What: 17, When: 21, Interest: 37 },
        conflicts
          .filter(({ at }) => at <= dated)
          .map(({ member, recused, at, interest }) => [
            member.name,
            recused ? "Stood aside" : "Declared",
            moment(at),
            interest,
          ]),
      ),
    ),
    ...headed(
      "The data that the revision rests on",
      table(
        { Input: 18, From: 31, "#Rows": 10, "Loaded by": 20, When: 21 },
        Object.entries(manifest.inputs).map(([input, { name, rows, by, at, store }]) => [
          INPUT_TITLES[input as keyof Inputs],
          store ? `${name}, at load ${store.load}. ${storeAges(store).join(". ")}.` : name,
          grouped(rows),
          by.name,
          moment(at),
        ]),
      ),
    ),
  ];
}

function outcome({ publication, submission, tally }: PackSource): string {
  if (publication)
    return `Published with ${counted(publication.approvedBy.length, "approval")} of this revision.`;
  if (!submission) return "This revision is not before the committee, so no vote counts.";
  const chair = tally.awaitsChair ? " The chair must be among them." : "";
  return `This revision needs ${counted(tally.needed, "approval")}, and has ${tally.approvers.length}.${chair}`;
}

function choice(vote: Vote, counts: boolean, changed: boolean): Cell {
  if (changed) return `${vote.choice === "approve" ? "Approved" : "Abstained"}, and later changed the vote`;
  if (vote.choice === "abstain") return "Abstained";
  if (vote.choice === "reject") return { text: "Rejected", tone: "bad" };
  return counts
    ? { text: "Approved", tone: "good" }
    : { text: "Approved, but no longer counts", tone: "caution" };
}
