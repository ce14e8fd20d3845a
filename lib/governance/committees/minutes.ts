import type { Queries } from "../../db/database";
import { actionsWith } from "../../ledger/actions";
import type { Entry } from "../../ledger/entry";
import { readDetails } from "../../ledger/read-details";
import { groupBy } from "../../market/group-by";
import type { Rulebook } from "../../rulebook/rulebook";
import { counted, moment, monthName } from "../../wording/format";
import { eventOfTreatment } from "../events/stored-event";
import { everyRulebook } from "../rulebooks/current-rulebook";
import type { Workspace } from "../workspace";
import { describeAttendance } from "./attendance";
import { seriesOf } from "./committee";
import type { Meeting } from "./meeting";

const ROUTINE = actionsWith("routine");
const OF_THE_COMMITTEE = actionsWith("of-the-committee");
const MOVES_THE_QUORUM = actionsWith("moves-the-quorum");

const citation = ({ seq }: Entry): string => `(entry ${seq})`;

/** From what was logged about the series while the meeting sat. Every line names its entry. It heeds no embargo. */
export async function draftMinutes(workspace: Workspace, meeting: Meeting): Promise<string> {
  const { id, series, title, startsAt, scheduledFor, openedSeq } = meeting;
  const rulebooks = await everyRulebook(workspace);
  const business = await describeBusiness(
    workspace.db,
    await loggedIn(workspace.db, meeting, rulebooks),
    rulebooks,
  );
  const heading = [
    title,
    `Minutes of meeting ${id} of the ${series} committee, ${openedSeq === null ? "scheduled for" : "opened on"} ${moment(startsAt)}`,
    ...(moment(startsAt) === moment(scheduledFor) ? [] : [`It was scheduled for ${moment(scheduledFor)}.`]),
    ...(workspace.demo ? ["Made up for the demo."] : []),
  ];
  return [
    heading.join("\n"),
    await describeAttendance(workspace, meeting),
    ...(business.length > 0 ? business : ["No decision was logged."]),
  ].join("\n\n");
}

/**
 * Minutes are edited while the meeting goes on, so any decision that they do not cite is added below them. The
 * function that is returned runs under the write lock, where nothing more can arrive.
 */
export async function minutesCompleter(
  workspace: Workspace,
  meeting: Meeting,
): Promise<(tx: Queries, written: string) => Promise<string>> {
  const [rulebooks, attendance] = [
    await everyRulebook(workspace),
    await describeAttendance(workspace, meeting),
  ];
  return async (tx, written) => {
    const missed = (await loggedIn(tx, meeting, rulebooks)).filter(
      (entry) => !ROUTINE.includes(entry.action) && !written.includes(citation(entry)),
    );
    if (missed.length === 0) return written;
    const outdated =
      missed.some(({ action }) => MOVES_THE_QUORUM.includes(action)) && !written.includes(attendance);
    return [
      written,
      "Also logged during the meeting, and added when these minutes were filed:",
      ...(await describeBusiness(tx, missed, rulebooks)),
      ...(outdated ? [`At the close:\n${attendance}`] : []),
    ].join("\n\n");
  };
}

async function loggedIn(
  db: Queries,
  { id, series, openedSeq }: Meeting,
  rulebooks: Rulebook[],
): Promise<Entry[]> {
  if (openedSeq === null) return [];
  const indexIds = rulebooks
    .filter((rulebook) => seriesOf(rulebook) === series)
    .map((rulebook) => rulebook.id);
  const entries = await db.ledgerEntry.findMany({
    where: {
      seq: { gt: openedSeq },
      OR: [{ indexId: { in: indexIds } }, { action: { in: OF_THE_COMMITTEE } }],
    },
    orderBy: { seq: "asc" },
  });
  return entries.filter((entry) => {
    if (!OF_THE_COMMITTEE.includes(entry.action)) return true;
    const { details } = readDetails(entry);
    return (
      ("series" in details && details.series === series) || ("meeting" in details && details.meeting === id)
    );
  });
}

/** A paragraph for each subject. */
async function describeBusiness(db: Queries, entries: Entry[], rulebooks: Rulebook[]): Promise<string[]> {
  const reviews = await db.review.findMany({
    where: { id: { in: [...new Set(entries.flatMap(({ reviewId }) => reviewId ?? []))] } },
  });
  const headingOf = ({ reviewId, indexId }: Entry): string => {
    if (reviewId === null) return "Other business";
    const [review, event] = [reviews.find(({ id }) => id === reviewId), eventOfTreatment(reviewId)];
    const name = rulebooks.find(({ id }) => id === (review?.indexId ?? indexId))?.name ?? "Other business";
    return review ? `${name}, ${monthName(review.month)}` : event === null ? name : `Event ${event}`;
  };
  return [...groupBy(entries, headingOf)].map(([heading, own]) => {
    const lines = own.filter(({ action }) => !ROUTINE.includes(action)).map(describeEntry);
    const routine = own.length - lines.length;
    if (routine > 0)
      lines.push(
        `- ${counted(routine, "routine entry", "routine entries")}: changes accepted or made, and data loaded`,
      );
    return [heading, ...lines].join("\n");
  });
}

function describeEntry(entry: Entry): string {
  const { at, actorName, action, summary, clause, reason, after } = entry;
  const outcome = after && OF_THE_COMMITTEE.includes(action) ? `: ${after.replace(/\.$/, "")}` : "";
  return `- ${moment(at)}, ${actorName}: ${summary}${outcome}${clause ? `, rule ${clause}` : ""}${reason ? `. “${reason}”` : ""} ${citation(entry)}`;
}
