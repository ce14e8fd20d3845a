import type { Queries } from "../../db/database";
import { counted, day, moment, together } from "../../wording/format";
import { reviewedNames } from "../../wording/name-cut";
import { underHeading } from "../notices/describe-difference";
import { about, textOf, type Passage } from "../notices/notice-parts";
import { standingNotices, type NoticeDraft } from "../notices/publish-notices";
import { releasedTogether, type ConstituentFile } from "./constituent-files";
import type { DayPlan, IssuePlan } from "./plan-issue";

export const reissueSubject = (seq: number): string => `reissue:${seq}`;

/** For a release's own notice: how each of its files differs from the one for that day which it replaces. */
export function describeReplaced(plan: IssuePlan, skip?: (file: ConstituentFile) => boolean): Passage[] {
  return plan.days
    .filter(({ by, replaces }) => by === "own" && !replaces.every((file) => skip?.(file)))
    .flatMap((planned) => describeDay(plan, planned));
}

/** One notice for all the files that a release reissues, or none. `cause` names the release in a sentence. */
export async function reissueNotices(db: Queries, plan: IssuePlan, cause: string): Promise<NoticeDraft[]> {
  const { family, id } = plan.releasing;
  const reissued = plan.days.filter(({ by }) => by === "reissue");
  if (reissued.length === 0) return [];
  const dates = [...new Set(reissued.map(({ date }) => date))];
  const when =
    dates.length > 3
      ? `${counted(dates.length, "day")} from ${day(dates[0] ?? "")}`
      : together(dates.map(day));
  return [
    {
      indexId: family.id,
      reviewId: id,
      kind: "reissue",
      title: `${reviewedNames(family)}: constituents for ${when} reissued`,
      ...textOf(
        `${reissued.every(({ inherited }) => inherited) ? "Since an upgrade of Groundwork" : `With the release of ${cause}`}, ${reissued.length === 1 ? "a file no longer gives" : "these files no longer give"} what is held on ${dates.length === 1 ? "its day" : "their days"}. Use the reissued ${reissued.length === 1 ? "file" : "files"}. What went out before is superseded, and can still be downloaded.`,
        ...reissued.flatMap((planned) => describeDay(plan, planned)),
      ),
      supersedes: await spentReissues(db, plan),
    },
  ];
}

/** The notices of earlier reissues, none of whose files will be left standing. */
export async function spentReissues(db: Queries, { days }: IssuePlan): Promise<NoticeDraft["supersedes"]> {
  const going = days.flatMap(({ replaces }) => replaces).filter(({ reissued }) => reissued);
  const spent: string[] = [];
  for (const seq of new Set(going.map((file) => file.seq))) {
    const standing = await db.constituentFile.count({ where: { seq, supersededBy: null } });
    if (standing === going.filter((file) => file.seq === seq).length) spent.push(reissueSubject(seq));
  }
  return spent.length > 0 ? standingNotices(db, ...spent) : [];
}

function describeDay(
  { releasing }: IssuePlan,
  { indexId, date, replaces, differences, inherited }: DayPlan,
): Passage[] {
  if (!differences) return [];
  const name = releasedTogether(releasing.family).find(({ id }) => id === indexId)?.name ?? indexId;
  const latest = replaces.at(-1);
  const cause = inherited
    ? [
        "An earlier version of Groundwork issued that file, and it was already out of date. This release changes nothing on its day.",
      ]
    : [];
  const against = latest ? `the file of ${moment(latest.at.toISOString())}` : "the review's own file";
  return [
    underHeading(`${name} constituents for ${day(date)}, against ${against}`, differences),
    ...cause,
  ].map((text) => about([indexId], text));
}
