import { LRUCache } from "lru-cache";
import type { Constituent } from "../../engine/review-result";
import { cutIndex } from "../../engine/sub-indices/cut-index";
import { heldAtCloses, weighAt } from "../../events/valuation";
import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { closesOn } from "../../governance/daily-data/closes-on";
import { derive } from "../../governance/derive";
import { calendarDate, parseInput } from "../../governance/fields";
import { Refusal } from "../../governance/refusal";
import { currentRulebook } from "../../governance/rulebooks/current-rulebook";
import { todayOfIndex } from "../../governance/rulebooks/today";
import {
  inForceFrom,
  loadDetermined,
  onceReleased,
  publicReviews,
} from "../../governance/timeline/load-record";
import { loadTimeline } from "../../governance/timeline/load-timeline";
import { membershipOf, writeMembership } from "../../governance/timeline/write-membership";
import type { Workspace } from "../../governance/workspace";
import { lastEntry } from "../../ledger/read-entries";
import type { CalendarDate } from "../../market/calendar-date";
import { oldestPriceIn, type Step } from "../../market/composition";
import { day } from "../../wording/format";

/** What an index holds on a day, weighted at the last closes known by then. */
export interface Membership {
  index: string;
  date: CalendarDate;
  /** Heaviest first. */
  lines: Constituent[];
  /** The review in force, and the events since. */
  causes: Pick<Step, "effective" | "cause">[];
  /** As events have left it. Empty for an index that has none. */
  reserve: { company: string; name: string }[];
  /** The log's last entry when it was looked up. */
  asLogged: string;
}

const remembered = new LRUCache<string, Membership>({ max: 30 });

/** Null before the index's opening, or before its first release takes effect. Without a date, today's. */
export async function membershipOn(
  workspace: Workspace,
  indexId: string,
  given?: string,
): Promise<Membership | null> {
  const date = given ? parseInput(calendarDate, given) : await todayOfIndex(workspace, indexId);
  const asLogged = (await lastEntry(workspace.db))?.hash ?? "";
  const key = [asLogged, indexId, date].join();
  const known = remembered.get(key);
  if (known) return known;

  const rulebook = await currentRulebook(workspace, indexId, date);
  if (rulebook.retired) return null;
  const reviewed =
    rulebook.reviewedWith === undefined
      ? rulebook
      : await currentRulebook(workspace, rulebook.reviewedWith, date);
  const steps = (await loadTimeline(workspace, reviewed.id, date)).filter(
    ({ effective }) => effective <= date,
  );
  if (steps.length === 0) return null;
  const weighted = weighAt(
    heldAtCloses(steps, date, await closesOn(workspace, date, oldestPriceIn(steps, date))),
  );
  const lines = reviewed === rulebook ? weighted : cutIndex(weighted, { base: indexId }, reviewed);
  const [review] = inForceFrom(onceReleased(await publicReviews(workspace, reviewed.id), reviewed.id), date);
  const { reserve: first = [], companies = [] } = review
    ? (await loadDetermined(workspace, review)).result
    : {};
  const listed =
    steps.findLast((step) => step.reserve?.review === review?.month)?.reserve?.companies ?? first;
  const reserve = companies
    .filter(({ company }) => listed.includes(company))
    .map(({ company, name }) => ({ company, name }));
  const membership = {
    reserve,
    index: indexId,
    date,
    lines,
    causes: steps.map(({ effective, cause }) => ({ effective, cause })),
    asLogged,
  };
  remembered.set(key, membership);
  return membership;
}

export async function requireMembership(
  workspace: Workspace,
  indexId: string,
  date?: string,
): Promise<Membership> {
  const membership = await membershipOn(workspace, indexId, date);
  if (!membership)
    throw new Refusal(
      "not-found",
      `No release of this index is in force ${date ? `on ${day(date)}` : "today"}.`,
    );
  return membership;
}

export async function membershipDownload(
  { workspace }: Context,
  indexId: string,
  { date, format }: Record<string, string | undefined>,
): Promise<BuiltFile> {
  const { lines, date: on, asLogged } = await requireMembership(workspace, indexId, date);
  const label = { origin: "as-of", revisionHash: asLogged, madeUp: workspace.demo };
  const wanted = { index: indexId, date: on, format: format === "xlsx" ? "xlsx" : "csv", label } as const;
  return derive(workspace, writeMembership, ...membershipOf(lines, wanted));
}
