import { compareIds } from "../../market/compare-ids";
import { exact, ONE, sum, ZERO } from "../../market/exact";
import type { Line } from "../../market/line";
import { columnsNeeded, isFigure, measureOf, type ColumnUse } from "../../rulebook/columns";
import { isBuiltIn } from "../../rulebook/built-in-columns";
import { CONDITION_TESTS, type Condition, type ConditionTest } from "../../rulebook/condition-rules";
import type { Rulebook } from "../../rulebook/rulebook";
import { figureIn, leadOf, sourceColumn, unitOf, valueIn, type Described } from "../column-value";
import { passIf, type Evidence } from "../evidence";
import { investableCapOf, type PreparedLine } from "../lines/prepared-line";
import type { ScreenContext } from "./screen";

/** A longer list stays in the rulebook, because to repeat it on every line would only swell the result. */
const LISTED = 15;

const TESTS: Readonly<Record<ConditionTest, [Evidence["test"], ((sign: number) => boolean)?]>> = {
  above: ["above", (sign) => sign > 0],
  atLeast: ["at-least", (sign) => sign >= 0],
  below: ["below", (sign) => sign < 0],
  atMost: ["at-most", (sign) => sign <= 0],
  in: ["one-of"],
  notIn: ["none-of"],
  is: ["equals"],
};

type ColumnScreen = (company: Described, line: Line) => Evidence | null;

/** A rulebook's conditions, and then the values that its ranking, its groups and its weights cannot do without. */
export function columnScreens(context: ScreenContext): (line: PreparedLine) => Evidence[] {
  const { rulebook } = context;
  const screens = [
    ...(rulebook.where ?? []).flatMap((condition) =>
      CONDITION_TESTS.flatMap((test) =>
        condition[test] === undefined ? [] : conditionScreen(condition, test, context),
      ),
    ),
    ...columnsNeeded(rulebook).map((use) => neededValue(use, context)),
    // Ground rules that have a weighting clause of their own say what becomes of a line with no float.
    ...(rulebook.weighting || rulebook.cites.weights === "weighting" ? [somethingInvestable(rulebook)] : []),
  ];
  return ({ line, siblings }) => {
    if (screens.length === 0) return [];
    const company = describe(siblings);
    return screens.flatMap((screen) => screen(company, line) ?? []);
  };
}

function describe(lines: readonly PreparedLine[]): Described {
  const shares = lines.filter(({ line }) => line.securityType !== "dr");
  const values = (shares.length > 0 ? shares : lines).flatMap(({ value }) => value ?? []);
  return {
    lead: leadOf(lines),
    fullCap: sum(values.map(({ fullCap }) => fullCap)),
    investableCap: sum(values.map(investableCapOf)),
  };
}

/** A blank fails. Only a column that the file lacks altogether goes untested. */
function blank(
  column: string,
  { hasColumn }: ScreenContext,
): Pick<Evidence, "outcome" | "measured" | "needs"> {
  const needs = sourceColumn(column);
  return { outcome: hasColumn(needs) ? "fail" : "not-tested", measured: null, needs };
}

function conditionScreen(condition: Condition, name: ConditionTest, context: ScreenContext): ColumnScreen {
  const { column, clause } = condition;
  const [test, ordered] = TESTS[name];
  const wanted = [condition[name] ?? []].flat();
  const [limit = ""] = wanted;
  const listed = new Set(wanted);
  const unit = unitOf(context.rulebook, column);
  const threshold = wanted.length > LISTED ? null : wanted.join(";");
  const base = { rule: "column", clause, about: column, test, threshold, unit } as const;
  // The securities file gives these blanks a meaning.
  const usual = column === "foreign_limit" ? "1" : isBuiltIn(column) && unit === "flag" ? "false" : undefined;
  return (whole, line) => {
    const company = column === "id" ? { ...whole, lead: line } : whole;
    const measured = valueIn(company, column) ?? (context.hasColumn(column) ? usual : undefined);
    if (measured === undefined) return { ...base, ...blank(column, context) };
    if (!ordered) return { ...base, measured, outcome: passIf(listed.has(measured) !== (name === "notIn")) };
    if (unit === "date") return { ...base, measured, outcome: passIf(ordered(compareIds(measured, limit))) };
    const figure = figureIn(company, column) ?? (measured === usual ? ONE : undefined);
    return figure
      ? { ...base, measured, outcome: passIf(ordered(figure.compare(exact(limit)))) }
      : { ...base, ...blank(column, context) };
  };
}

function neededValue({ column, use, clause }: ColumnUse, context: ScreenContext): ColumnScreen {
  const isBase = use === "weighted";
  const base = {
    rule: `${use}-by`,
    clause,
    about: column,
    test: isBase ? "above" : "present",
    threshold: isBase ? "0" : null,
    unit: unitOf(context.rulebook, column),
  } as const;
  const numeric = isFigure(measureOf(context.rulebook, column));
  return (company) => {
    const [measured, figure] = [valueIn(company, column), numeric ? figureIn(company, column) : ONE];
    if (measured === undefined || !figure) return { ...base, ...blank(column, context) };
    return { ...base, measured, outcome: passIf(!isBase || figure.gt(ZERO)) };
  };
}

function somethingInvestable({ cites }: Rulebook): ColumnScreen {
  const base = {
    rule: "weighted-by",
    clause: cites.weights,
    about: "float_cap",
    test: "above",
    unit: "usd",
  } as const;
  return ({ fullCap, investableCap }) =>
    investableCap.n === 0n && fullCap.n !== 0n
      ? { ...base, outcome: "fail", measured: "0", threshold: "0" }
      : null;
}
