import { counted, together } from "../../wording/format";
import { loadReview } from "../reviews/load-review";
import { OPEN_STATES } from "../reviews/standing";
import type { Workspace } from "../workspace";
import { sitsOn } from "./committee";
import type { Meeting } from "./meeting";
import type { Named, Question } from "./question";
import { currentMotions } from "./subjects";
import { independentMembers, stoodAside, tally } from "./tally";

/** Who is present and absent, and whether they are enough, as the minutes say it. */
export async function describeAttendance(workspace: Workspace, meeting: Meeting): Promise<string> {
  const { committee, attendeeIds, guests } = meeting;
  const people = await workspace.db.user.findMany({ orderBy: { name: "asc" } });
  const named = (those: readonly Named[]): string =>
    together(those.map(({ id, name }) => name + (id === committee.chairId ? " (chair)" : ""))) || "none";
  const absent = people.filter(
    (one) => one.active && sitsOn(committee, one) && !attendeeIds.includes(one.id),
  );
  return [
    `Present: ${named(people.filter(({ id }) => attendeeIds.includes(id)))}`,
    `Absent: ${named(absent)}`,
    ...(guests ? [`Guests: ${guests}`] : []),
    ...(await describeQuorum(workspace, meeting)),
  ].join("\n");
}

/** The count of members present, then a sentence for each subject on which any of them cannot vote. */
export async function describeQuorum(workspace: Workspace, meeting: Meeting): Promise<string[]> {
  const { committee, attendeeIds } = meeting;
  const { quorum, higherQuorum } = committee;
  const present = (
    await workspace.db.user.findMany({
      where: { id: { in: attendeeIds }, active: true },
      orderBy: { name: "asc" },
    })
  ).filter((person) => sitsOn(committee, person));

  const exceptions = (await businessOf(workspace, meeting)).flatMap((question) => {
    const able = independentMembers(question).map(({ id }) => id);
    const barred = present.filter(({ id }) => !able.includes(id));
    if (barred.length === 0) return [];
    const [left, { needed }] = [present.length - barred.length, tally({ ...question, outcome: null })];
    const why = barred.map(
      ({ id, name }) => `${name} ${stoodAside(question, id) ? "stood aside" : "helped to prepare it"}`,
    );
    return `On “${question.title}”, ${together(why)}, which leaves ${left} to vote: ${left < needed ? "short of" : "enough for"} its quorum of ${needed}.`;
  });
  const reach =
    present.length >= higherQuorum
      ? "enough for any vote"
      : present.length >= quorum
        ? `enough for an ordinary vote, but a departure from the rules needs ${higherQuorum}`
        : `short of the quorum of ${quorum}`;
  return [
    `${counted(present.length, "member")} present${exceptions.length > 0 ? ". Where all of them can vote, that is" : ":"} ${reach}.`,
    ...exceptions,
  ];
}

/** What is before the committee, or has been settled since the meeting opened. */
async function businessOf(workspace: Workspace, { series, startsAt }: Meeting): Promise<Question[]> {
  const OR = [{ outcome: null }, { closedAt: { gte: new Date(startsAt) } }];
  const questions: Question[] = await currentMotions(workspace, { series, OR });
  for (const { id } of await workspace.db.review.findMany({ where: { series, state: { in: OPEN_STATES } } }))
    if (!questions.some(({ subjectId }) => subjectId === id))
      questions.push((await loadReview(workspace, id)).question);
  return questions;
}
