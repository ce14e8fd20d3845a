import type { CalendarDate } from "../market/calendar-date";
import { baseName, type Member } from "./formats/open-file";
import { Unreadable, type Question } from "./problem";
import { dateWithin } from "./values/dates";

export function dateOfMember(member: Member): CalendarDate | undefined {
  return dateWithin(baseName(member)) ?? dateWithin(member.path ?? "");
}

/** From a zip, the one file that stands for a day: the one that a person chose, or else the last on or before `on`. */
export function chooseMember(
  members: readonly Member[],
  answer: string | undefined,
  on: CalendarDate | undefined,
): { member: Member; option?: Question & { chosen: string } } {
  const [only, other] = members;
  if (only && !other) return { member: only };
  const question = { key: "file", choices: members.map(({ path = "" }) => [path, path] as const) };
  const dates = members.map((member) => dateOfMember(member) ?? "");
  const last =
    on &&
    dates
      .filter((date) => date !== "" && date <= on)
      .sort()
      .at(-1);
  const [member, rival] = members.filter(({ path }, position) =>
    answer === undefined ? dates[position] === last : path === answer || dates[position] === answer,
  );
  if (!member || rival)
    throw new Unreadable(
      `the zip holds ${members.length} files, and ${on && answer === undefined ? `their names do not show which is for ${on}` : "one of them must be chosen"}`,
      question,
    );
  return { member, option: { ...question, chosen: member.path ?? "" } };
}
