import { dayNumber, type Month } from "../../market/calendar-date";
import { ONE, type Decimal } from "../../market/exact";
import type { Line } from "../../market/line";
import type { AssumptionKey } from "../../rulebook/assumptions";
import { placeOf } from "../../rulebook/geography";
import { findScreen } from "../../rulebook/find-screen";
import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf, type MonthlyLiquidity } from "../evidence";
import { isSwitch } from "../lines/inherited-places";
import type { PreparedLine } from "../lines/prepared-line";
import { minimumRecord } from "../liquidity/minimum-record";
import { monthlyMedians, type MonthlyMedians } from "../liquidity/monthly-medians";
import { testWindow } from "../liquidity/test-window";
import { NO_ROW, type TradingRecord } from "../liquidity/trading-records";
import { movedThresholds, rulingsOf } from "../rulings";
import { SUSPENDED } from "../../market/volume-history";
import { freeFloatOf } from "../weighting/investability";
import { untested, type Measurement, type Screen, type ScreenContext } from "./screen";

type Rule = RuleOf<"liquidity">;

interface Tested extends MonthlyMedians {
  months: readonly Month[];
  /** The medians to six figures. */
  shown: (number | null)[];
  newIssue: boolean;
  assumed: AssumptionKey[];
}

/** Counts the months whose median turnover reaches a threshold. With size segments, micro has a test of its own. */
export function liquidity(rule: Rule, context: ScreenContext): Screen {
  const { rulebook, assumptions, trading, dates, input } = context;
  const window = testWindow(context);
  const opening = dayNumber(`${window.months[0]}-01`);
  const lastMonth = dayNumber(`${window.months.at(-1)}-01`);
  const retested = new Map(input.events?.retested?.map((item) => [item.id, item]));
  const countAll = assumptions.countedDays === "count-all";
  const counting = {
    minimumDays: countAll ? 1 : rule.minimumDays,
    countsSuspended: countAll,
    countsMissing: assumptions.missingVolume !== "leave-out",
  };
  const micro = rulebook.selection.method === "size-segments" ? rule.micro : undefined;
  const bars = findScreen(rulebook, "re-entry-bar")?.reasons;
  const sameYear =
    assumptions.liquidityWindow === "last-calendar-year" &&
    input.handover?.review.slice(0, 4) === input.review.slice(0, 4);
  const kept = new Map(sameYear ? input.handover?.liquidity?.map(({ id, evidence }) => [id, evidence]) : []);

  // A result that was reached under other thresholds cannot be kept.
  const isMoved = rulingsOf(input, "move-liquidity").length > 0;

  function judge(tested: Tested, levels: { enter: Decimal; stay: Decimal }, isMember: boolean): Measurement {
    const { medians, shown, compare, newIssue, months } = tested;
    const threshold = isMember ? levels.stay : levels.enter;
    let [passed, counted, passes] = ["", 0, 0];
    for (let position = 0; position < medians.length; position++) {
      const sign = medians[position] === null ? null : compare(position, threshold);
      const passing = sign !== null && (sign > 0 || (sign === 0 && rule.test === "at-least"));
      passed += sign === null ? "-" : passing ? "y" : "n";
      counted += Number(sign !== null);
      passes += Number(passing);
    }
    const twelfths = rule.months[isMember ? "stay" : "enter"] * counted;
    const needed = Math.max(
      1,
      newIssue ? counted : Math.floor((twelfths + (assumptions.shortRecord === "round-down" ? 0 : 11)) / 12),
    );
    const figures: MonthlyLiquidity = {
      from: months[0] ?? "",
      medians: shown,
      passed,
      threshold,
      test: rule.test,
    };
    if (newIssue) figures.newIssue = true;
    return {
      clause: (newIssue ? rule.newIssueClause : isMember ? rule.memberClause : undefined) ?? rule.clause,
      outcome: passIf(passes >= needed),
      measured: String(passes),
      test: "at-least",
      threshold: String(needed),
      unit: "months",
      assumption: tested.assumed,
      liquidity: figures,
    };
  }

  function measure(
    line: Line,
    { value }: PreparedLine,
    record: TradingRecord,
    months: readonly Month[],
    newIssue: boolean,
  ): Tested | null {
    if (!value) return null;
    const fraction = rule.of === "investability" ? value.investability : (freeFloatOf(line, context) ?? ONE);
    const figures = monthlyMedians(record, months, { shares: value.shares, fraction }, counting);
    const short = figures.medians.includes(null);
    const applies: [AssumptionKey, boolean][] = [
      ["liquidityWindow", true],
      ["newIssue", newIssue],
      ["shortRecord", short && !newIssue],
      ["missingVolume", record.volumes.includes(NO_ROW)],
      ["countedDays", assumptions.countedDays !== undefined && record.volumes.includes(SUSPENDED)],
    ];
    return {
      medians: figures.medians,
      compare: figures.compare,
      shown: figures.medians.map((median) => median && Number(median.toPrecision(6))),
      months,
      newIssue,
      assumed: applies.flatMap(([key, decided]) => (decided ? key : [])),
    };
  }

  return (line, prepared) => {
    const { deletion } = prepared;
    if (isSwitch(prepared)) return null;
    // A spun-off line is tested as a new issue, and its parent on the months since.
    const split = retested.get(line.id);
    const standing = split?.isChild ? undefined : prepared.standing;
    const record = trading?.recordOf(line) ?? null;
    const firstDay = record ? record.firstDay : line.listedOn === undefined ? null : dayNumber(line.listedOn);
    const firstOpen = record?.market.days.find((day) => day >= opening) ?? opening;
    const young = !standing && firstDay !== null && firstDay > firstOpen;
    const aged = young ? [minimumRecord(rule, firstDay, record, dates.cutOff)] : [];

    // A new issue is tested at every review, so its earlier result is used only for want of volumes.
    const earlier = record && isMoved ? undefined : kept.get(line.id);
    if (earlier && !(young && record)) return [...aged, earlier];
    if (!record)
      return [
        ...aged,
        { clause: rule.clause, test: "at-least", threshold: null, unit: "months", ...untested("volumes") },
      ];

    const returning = !standing && deletion !== undefined && bars?.[deletion.reason]?.asNewIssue === true;
    const months = split
      ? window.newIssueMonths.filter((month) => month >= split.on.slice(0, 7))
      : young || returning
        ? window.newIssueMonths
        : window.months;
    const tested = measure(line, prepared, record, months, young || returning);
    if (!tested) return aged;
    const country = placeOf(rulebook, line);
    const levels = movedThresholds(input, rule.byCountry?.[country] ?? rule, country);
    // A member that listed too late to have a month in the window waits until it has one.
    if (standing && (firstDay ?? -Infinity) >= lastMonth && tested.medians.every((median) => median === null))
      return { ...judge(tested, levels, true), outcome: "not-applied" };
    if (!micro) return [...aged, judge(tested, levels, standing !== undefined)];
    // A line is a member only for the test of the part of the index that it is in.
    const inMicro = standing?.segment === "micro";
    return [
      ...aged,
      judge(tested, levels, standing !== undefined && !inMicro),
      Object.assign(judge(tested, micro, inMicro), { rule: "micro-liquidity" } as const),
    ];
  };
}
