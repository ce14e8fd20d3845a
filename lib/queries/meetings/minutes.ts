import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { seriesOf, sitsOn } from "../../governance/committees/committee";
import type { Meeting } from "../../governance/committees/meeting";
import { Refusal } from "../../governance/refusal";
import { everyRulebook } from "../../governance/rulebooks/current-rulebook";
import { groupBy } from "../../market/group-by";
import { counted, moment, together } from "../../wording/format";
import { entriesSince } from "../record/decision-log";
import { listPeople, type Person } from "../people";
import { openMeeting } from "./agenda";

/** One such entry is written for every company, and the minutes need only their number. */
const ROUTINE = ["accept-change", "event-change", "load-data"];

export function describeQuorum({ committee, attendeeIds }: Meeting, people: readonly Person[]): string {
  const present = people.filter(
    (person) => attendeeIds.includes(person.id) && sitsOn(committee, person),
  ).length;
  const { quorum, higherQuorum } = committee;
  const reach =
    present >= higherQuorum
      ? "enough for any vote"
      : present >= quorum
        ? `enough for an ordinary vote, but a departure from the rules needs ${higherQuorum}`
        : `short of the quorum of ${quorum}`;
  return `${counted(present, "member")} present: ${reach}.`;
}

/** From what was logged about the series while the meeting sat. Every line names its entry. */
export async function draftMinutes(context: Context, meeting: Meeting): Promise<string> {
  const { workspace } = context;
  const { id, series, title, startsAt, committee, attendeeIds, guests, openedSeq } = meeting;
  const people = await listPeople(workspace);
  const named = (those: readonly Person[]): string =>
    together(those.map((person) => person.name + (person.id === committee.chairId ? " (chair)" : ""))) ||
    "none";
  const indexIds = (await everyRulebook(workspace))
    .filter((rulebook) => seriesOf(rulebook) === series)
    .map((rulebook) => rulebook.id);
  const entries = openedSeq === null ? [] : await entriesSince(context, openedSeq, indexIds);
  const business = [...groupBy(entries, ({ reviewTitle }) => reviewTitle ?? "Other business")].map(
    ([heading, own]) => {
      const lines = own
        .filter(({ action }) => !ROUTINE.includes(action))
        .map(
          ({ at, actorName, summary, clause, reason, seq }) =>
            `- ${at.slice(11, 16)} ${actorName}: ${summary}${clause ? `, rule ${clause}` : ""}${reason ? `. “${reason}”` : ""} (entry ${seq})`,
        );
      const routine = own.length - lines.length;
      return [
        heading,
        ...lines,
        ...(routine > 0
          ? [
              `- ${counted(routine, "routine entry", "routine entries")}: changes accepted or made, and data loaded`,
            ]
          : []),
      ].join("\n");
    },
  );
  return [
    `${title}\nMinutes of meeting ${id} of the ${series} committee, ${moment(startsAt)}${workspace.demo ? "\nMade up for the demo." : ""}`,
    [
      `Present: ${named(people.filter((person) => attendeeIds.includes(person.id)))}`,
      `Absent: ${named(people.filter((person) => person.active && sitsOn(committee, person) && !attendeeIds.includes(person.id)))}`,
      ...(guests ? [`Guests: ${guests}`] : []),
      describeQuorum(meeting, people),
    ].join("\n"),
    ...(business.length > 0 ? business : ["No decision was logged."]),
  ].join("\n\n");
}

export async function minutesFile(context: Context, id: number): Promise<BuiltFile> {
  const { minutesHash } = await openMeeting(context, id);
  if (!minutesHash) throw new Refusal("not-found", "This meeting has no minutes.");
  return { name: `meeting-${id}-minutes.txt`, bytes: await context.workspace.blobs.bytes(minutesHash) };
}
