import { LRUCache } from "lru-cache";
import Papa from "papaparse";
import { calculatedAs, latestPublication, readSeries } from "../../governance/levels/publications";
import { earlierPoints, importedLevels } from "../../governance/openings/imported-levels";
import { currentRulebook, ruleVersions } from "../../governance/rulebooks/current-rulebook";
import { filesIn } from "../../governance/trackers/tracker-issue";
import type { Workspace } from "../../governance/workspace";
import { lastEntry } from "../../ledger/read-entries";
import { basesOf, pointsOf, VARIANTS, type Point, type Variant } from "../../levels/series";
import { addDays, monthsAfter, type CalendarDate, type Month } from "../../market/calendar-date";
import { countryName } from "../../market/country";
import { groupBy } from "../../market/group-by";
import { dateIn, type TimeZone } from "../../market/time-zone";
import { homeOf } from "../../rulebook/home-currency";
import type { ReviewDates } from "../../rulebook/review-calendar";
import {
  comingReview,
  datesOfReview,
  endsBefore,
  retiredFrom,
  reviewNextTo,
  type RuleVersions,
} from "../../rulebook/rule-versions";
import { describeIndex, listSettings, type Setting } from "../../wording/explain-rulebook";
import { inBrief } from "../../wording/index-profile";

const LARGEST = 10;
const COMING_REVIEWS = 4;
const CHART_MONTHS = 60;

export interface Performance {
  currency: string;
  /** Of the capital index. */
  last: Point;
  /** Null on its first day. */
  dayChange: number | null;
  /** Up to five years, oldest first. */
  history: Point[];
  /** Up to this day the levels are another system's. */
  importedTo: CalendarDate | undefined;
  /** Only the periods that its history covers. None is annualised. */
  returns: { period: string; by: Record<Variant, number | null> }[];
}

export interface Members {
  date: CalendarDate;
  /** Which end of that day the weights are of. */
  at: "close" | "open";
  count: number;
  largest: { id: string; name: string; country: string; weight: number }[];
  countries: { name: string; weight: number }[];
}

/** What an outsider may know of an index at a glance. */
export interface IndexProfile {
  id: string;
  name: string;
  description: string;
  zone: TimeZone;
  today: CalendarDate;
  retiredFrom: CalendarDate | undefined;
  performance: Performance | null;
  members: Members | null;
  rules: Setting[];
  reviews: (ReviewDates & { month: Month })[];
}

const remembered = new LRUCache<string, IndexProfile>({ max: 100 });

/**
 * It is made from published levels, issued files and the rules in force, and from nothing else. Loaded prices are
 * left alone on purpose: they would give away a day that is held, or a recalculation that is under embargo.
 */
export async function indexProfile(workspace: Workspace, indexId: string): Promise<IndexProfile> {
  const rulebook = await currentRulebook(workspace, indexId);
  const { id, name, zone } = rulebook;
  const today = dateIn(zone, workspace.now());
  const key = [workspace.id, (await lastEntry(workspace.db))?.hash, id, today].join();
  const known = remembered.get(key);
  if (known) return known;

  const versions = await ruleVersions(workspace, id);
  const profile = {
    ...{ id, name, zone, today, description: describeIndex(rulebook), retiredFrom: retiredFrom(versions) },
    performance: await performanceOf(workspace, id),
    members: await membersOf(workspace, id, today),
    rules: listSettings(rulebook).map((setting) => ({ ...setting, values: inBrief(setting.values) })),
    reviews: comingReviews(versions, today),
  };
  remembered.set(key, profile);
  return profile;
}

async function performanceOf(workspace: Workspace, indexId: string): Promise<Performance | null> {
  const { family, part } = await calculatedAs(workspace, indexId);
  const publication = await latestPublication(workspace.db, family.id);
  if (!publication) return null;
  const months = [...(await readSeries(workspace, publication, CHART_MONTHS + 2)).values()];
  const [currency = "USD"] = basesOf(months.slice(-2), part, homeOf(family));
  const imported = await importedLevels(workspace, publication, part);
  const [capital = [], total = [], net = []] = VARIANTS.map((variant) => [
    ...earlierPoints(imported, variant, currency),
    ...pointsOf(months, part, `${variant} ${currency}`),
  ]);
  const last = capital.at(-1);
  if (!last) return null;

  const since = (points: Point[], start: CalendarDate): number | null => {
    const [from, to] = [points.findLast(({ date }) => date <= start), points.at(-1)];
    return from && to ? to.value / from.value - 1 : null;
  };
  const back = (count: number): CalendarDate => monthsAfter(last.date, -count);
  const periods = {
    "One week": addDays(last.date, -7),
    "One month": back(1),
    "Three months": back(3),
    "Year to date": addDays(`${last.date.slice(0, 4)}-01-01`, -1),
    "One year": back(12),
    "Three years": back(36),
    "Five years": back(60),
  };
  const history = capital.filter(({ date }) => date >= back(CHART_MONTHS));
  return {
    ...{ currency, last, history },
    dayChange: since(capital, addDays(last.date, -1)),
    importedTo: imported && (history[0]?.date ?? "") < imported.through ? imported.through : undefined,
    returns: Object.entries(periods)
      .map(([period, start]) => ({
        period,
        by: { capital: since(capital, start), total: since(total, start), net: since(net, start) },
      }))
      .filter(({ by }) => by.capital !== null),
  };
}

/** From the last close file or, if a later one is in force, the last constituent file. */
async function membersOf(
  { db, blobs }: Workspace,
  indexId: string,
  today: CalendarDate,
): Promise<Members | null> {
  const daily = await db.trackerIssue.findFirst({
    where: { indexId, superseded: false },
    orderBy: { date: "desc" },
  });
  const released = await db.constituentFile.findFirst({
    where: { indexId, supersededBy: null, date: { gt: daily?.date, lte: today } },
    orderBy: [{ date: "desc" }, { seq: "desc" }],
  });
  const hash = released?.csvHash ?? (daily && filesIn(daily).find(({ kind }) => kind === "close")?.sha256);
  const date = (released ?? daily)?.date;
  if (!hash || !date) return null;

  const text = new TextDecoder().decode(await blobs.bytes(hash));
  const lines = Papa.parse<Record<"id" | "name" | "country" | "weight", string>>(text, {
    header: true,
    skipEmptyLines: true,
  })
    .data.map(({ id, name, country, weight }) => ({
      id,
      // A file guards a name that a spreadsheet would take for a formula.
      name: name.replace(/^'(?=[=+\-@])/, ""),
      country: countryName(country),
      weight: Number(weight),
    }))
    .sort((a, b) => b.weight - a.weight);
  const countries = [...groupBy(lines, ({ country }) => country)]
    .map(([name, own]) => ({ name, weight: own.reduce((sum, { weight }) => sum + weight, 0) }))
    .sort((a, b) => b.weight - a.weight);
  return {
    date,
    at: released ? "open" : "close",
    count: lines.length,
    largest: lines.slice(0, LARGEST),
    countries,
  };
}

function comingReviews(versions: RuleVersions, today: CalendarDate): IndexProfile["reviews"] {
  const months = [comingReview(versions, today)];
  while (months.length < COMING_REVIEWS) months.push(reviewNextTo(versions, months.at(-1) as Month, 1));
  return months
    .filter((month) => !endsBefore(versions, month))
    .map((month) => ({ ...datesOfReview(versions, month), month }));
}
