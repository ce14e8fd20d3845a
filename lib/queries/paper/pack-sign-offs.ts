import type { Block, Cell } from "../../exports/pdf/paper";
import type { Inputs } from "../../governance/reviews/manifest";
import type { CastVote, Submission } from "../../governance/reviews/standing";
import { counted, grouped, moment } from "../../wording/format";
import { INPUT_TITLES } from "../../wording/input-names";
import type { PackSource } from "./committee-pack";
import { headed, table } from "./pack-parts";

const COLUMNS = { Who: 25, What: 17, When: 21, Comment: 37 };

export function packSignOffs(source: PackSource): Block[] {
  const { submission, submissions, conflicts, manifest, publication, dated } = source;
  const basis = submissions.find(({ id }) => id === submission?.basisId);
  const signed = ({ by, at, note, votes, id }: Submission): Cell[][] => [
    [by.name, "Submitted", moment(at), note ?? ""],
    ...votes
      .filter((vote) => vote.at <= dated)
      // Who has left the committee since has no bearing on an earlier vote that a publication rested on.
      .map((vote) => (publication && id === basis?.id ? { ...vote, counts: true } : vote))
      .map((vote) => [vote.voter.name, choice(vote), moment(vote.at), vote.comment ?? ""]),
  ];

  return [
    { kind: "section", text: "Sign-offs" },
    { kind: "lead", text: outcome(source) },
    ...(submission ? [table(COLUMNS, signed(submission))] : []),
    ...headed(
      `The earlier vote on the membership, at revision ${basis?.revisionHash.slice(0, 12)}`,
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
        Object.entries(manifest.inputs).map(([input, { name, rows, by, at }]) => [
          INPUT_TITLES[input as keyof Inputs],
          name,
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

function choice(vote: CastVote): Cell {
  if (vote.choice === "abstain") return "Abstained";
  if (vote.choice === "send-back") return { text: "Rejected", tone: "bad" };
  return vote.counts
    ? { text: "Approved", tone: "good" }
    : { text: "Approved, but no longer counts", tone: "caution" };
}
