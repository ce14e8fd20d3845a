import { DAILY_KINDS, EMPTY_STATE, type DailyState } from "../governance/daily-data/daily-store";
import { differingMonths, readMonths } from "../governance/levels/differing-months";
import type { PinnedInputs } from "../governance/levels/pinned-inputs";
import type { Resume } from "../governance/levels/sources";
import type { DetailsOf } from "../ledger/actions";
import { sha256 } from "../ledger/hash";
import { reconcile } from "../levels/compare-series";
import { restatedFigures } from "../levels/restated-figures";
import { measuresIn, pointsOf, type LevelMonth } from "../levels/series";
import { WHOLE } from "../levels/timeline-input";
import { dateOfDay, type CalendarDate, type Month } from "../market/calendar-date";
import { arithmeticOf } from "../versions/arithmetic-of";
import { counted, day, monthName } from "../wording/format";
import { entriesOf, entryAt, Unproved, type Claim, type Evidence, type Proof } from "./claim";
import { LOG } from "./pack-format";
import { proveApproval } from "./prove-approval";

const LEVELS = "released/levels.csv";
const PUBLISHING = ["publish-levels", "release-recalculation"] as const;

/** Nothing in these files is a user's text. They are compared byte for byte, so their form never changes. */
const csv = (rows: (string | number | null | undefined)[][]): string =>
  rows.map((row) => `${row.join()}\r\n`).join("");

export async function proveLevels(claim: Claim & { kind: "levels" }, evidence: Evidence): Promise<Proof> {
  const { details } = entryAt(evidence.entries, claim.entry, ...PUBLISHING);
  return provePeriod(claim, details, claim.from, claim.to, evidence);
}

/** The vote names both series by their hashes. Every month in which they differ is worked out again, and all after it. */
export async function proveRecalculation(
  claim: Claim & { kind: "recalculation" },
  evidence: Evidence,
): Promise<Proof> {
  const { tools, entries } = evidence;
  const release = entryAt(entries, claim.entry, "release-recalculation");
  const { details } = release;
  const earlier = entryAt(entries, claim.replaces, ...PUBLISHING).details;
  const votedOn = sha256(`${earlier.series} ${details.series}`);
  const approval = proveApproval(
    entries.filter(({ seq }) => seq < release.seq),
    { votedOn, approvedBy: details.approvers, quorum: details.quorum, preparers: claim.preparers },
  );
  const { old, now } = await differingMonths(tools, earlier.series, details.series);
  const [first] = [...old.keys(), ...now.keys()].sort();
  const proof = await provePeriod(claim, details, `${first}-01`, "9999", evidence);
  const figures = restatedFigures([...old.values()], [...now.values()], WHOLE);
  const days = new Set(figures.map(({ date }) => date)).size;
  return {
    ...proof,
    found: [
      approval,
      ...proof.found,
      `Version ${details.version} restates the index on ${counted(days, "day")} of version ${earlier.version}.`,
    ],
    written: {
      ...proof.written,
      "restated.csv": csv([
        ["date", "measure", "published", "recalculated"],
        ...figures.map(({ date, measure, from, to }) => [date, measure, from, to]),
      ]),
    },
  };
}

async function provePeriod(
  claim: Claim & { kind: "levels" | "recalculation" },
  { series, inputs, engine = 2 }: DetailsOf<"publish-levels">,
  from: CalendarDate,
  to: CalendarDate,
  evidence: Evidence,
): Promise<Proof> {
  const { tools } = evidence;
  const stored = await readMonths(tools, series, (month) => month >= from.slice(0, 7) && month <= to);
  const published = new Map([...stored].map(([month, own]) => [month, cut(own, from, to)]));
  const months = [...published.values()];
  const dates = months.flatMap(({ days }) => days.map(dateOfDay));
  if (dates.length === 0) throw new Unproved(LEVELS, "has no day");

  const resume = claim.resume === null ? undefined : await tools.blobs.json<Resume>(claim.resume);
  const daily = await dailyUntil(claim.until, inputs, evidence);
  const { readLevelInput, calculateSeries } = arithmeticOf(engine);
  const sources = { engine, inputsHash: inputs, daily, base: claim.base, from: claim.baseDate, resume };
  const again: ReadonlyMap<Month, LevelMonth> = calculateSeries(
    await readLevelInput(tools, sources),
    claim.until,
  );
  const [wrong] = reconcile(published, again).dates;
  if (wrong)
    throw new Unproved(
      LEVELS,
      `is not what its inputs give for ${day(wrong)} when version ${engine} works it out again`,
    );

  const figures = months.reduce(
    (count, { values }) => count + values.filter((value) => !Number.isNaN(value)).length,
    0,
  );
  const start = resume
    ? `the state that was stored at the start of ${monthName(resume.month)}`
    : `a base of ${claim.base} on ${day(claim.baseDate)}`;
  const measures = measuresIn(months, WHOLE);
  const columns = measures.map(
    (measure) => new Map(pointsOf(months, WHOLE, measure).map(({ date, value }) => [date, value])),
  );
  return {
    version: engine,
    found: [
      `Worked out again by version ${engine} of the arithmetic, from ${start}, the inputs give all ${counted(figures, "published figure")} of ${counted(dates.length, "day")}, ${day(dates[0] ?? "")} to ${day(dates.at(-1) ?? "")}.`,
    ],
    named: { "inputs/level-inputs.json": inputs },
    written: {
      [LEVELS]: csv([
        ["date", ...measures],
        ...dates.map((date) => [date, ...columns.map((own) => own.get(date))]),
      ]),
    },
  };
}

/** The market data as the log says it stood after the load that the inputs name. */
async function dailyUntil(
  until: CalendarDate,
  inputs: string,
  { tools: { blobs }, entries }: Evidence,
): Promise<DailyState> {
  const { load } = await blobs.json<Pick<PinnedInputs, "load">>(inputs);
  const loaded = entriesOf(entries, "load-daily-data", "withdraw-load").find(
    ({ details }) => details.load === load,
  );
  if (!loaded) throw new Unproved(LOG, `does not show load ${load} of the market data`);
  const state = await blobs.json<DailyState>(loaded.details.state);
  const daily = { ...EMPTY_STATE };
  for (const kind of DAILY_KINDS)
    daily[kind] = Object.fromEntries(Object.entries(state[kind]).filter(([month]) => month <= until));
  return daily;
}

function cut(month: LevelMonth, from: CalendarDate, to: CalendarDate): LevelMonth {
  const dates = month.days.map(dateOfDay);
  const [start, end] = [
    dates.filter((date) => date < from).length,
    dates.filter((date) => date <= to).length,
  ];
  const width = month.keys.length;
  return {
    ...month,
    days: month.days.slice(start, end),
    values: month.values.slice(start * width, end * width),
  };
}
