import { isCalendarDate } from "../market/calendar-date";
import { parseCountry } from "../market/country";
import { parseCurrency } from "../market/currency";
import { exact, ONE, parseDecimal, toDecimal } from "../market/exact";
import { ICB_LEVELS, type IcbLevel } from "../market/icb";
import { SECURITY_TYPES } from "../market/line";
import { isFigure, requireColumn } from "./columns";
import { BUILT_IN_COLUMNS, isBuiltIn, type Measure } from "./built-in-columns";
import { suggestion } from "./near-spelling";
import type { Refuse } from "./refuse";
import type { RulebookFile } from "./rulebook-file";
import { CONDITION_TESTS, type Condition } from "./condition-rules";

export function resolveConditions(settings: RulebookFile, refuse: Refuse): Condition[] | undefined {
  for (const [name, type] of Object.entries(settings.columns ?? {}))
    if (
      isBuiltIn(name) &&
      (isFigure(type) !== isFigure(BUILT_IN_COLUMNS[name]) ||
        (type === "flag") !== (BUILT_IN_COLUMNS[name] === "flag"))
    )
      refuse(["columns", name], `is built in, and is no ${type}; give your own column another name`);
  return settings.where?.map((condition, place) => {
    const { column, clause = "where" } = condition;
    const measure = requireColumn(settings, column, "test", (cause) =>
      refuse(["where", place, "column"], cause),
    );
    const tests = CONDITION_TESTS.flatMap((test) => {
      const given = condition[test];
      const fault = (cause: string): never => refuse(["where", place, test], cause);
      if (given === undefined) return [];
      if (!["in", "notIn", "is"].includes(test) && !isFigure(measure) && measure !== "date")
        fault(`${column} does not hold numbers, so test it with in, notIn or is`);
      const read = (value: string): string => spell(value, column, measure, fault);
      return [[test, Array.isArray(given) ? given.map(read) : read(given)] as const];
    });
    if (tests.length === 0) refuse(["where", place], `needs a test: one of ${CONDITION_TESTS.join(", ")}`);
    return { column, ...Object.fromEntries(tests), clause };
  });
}

const SCALES: Readonly<Record<string, string>> = { "%": "0.01", m: "1000000", bn: "1000000000" };

function spell(value: string, column: string, measure: Measure, fault: (cause: string) => never): string {
  const not = (expected: string): never => fault(`"${value.slice(0, 60)}" is not ${expected}`);
  if (isFigure(measure)) {
    const [, digits = "", scale = ""] = /^(.{0,60}?) ?(%|m|bn)?$/.exec(value) ?? [];
    const figure = exact(parseDecimal(digits) ?? not("a number")).mul(exact(SCALES[scale] ?? 1));
    if (measure === "fraction" && figure.abs().gt(ONE)) not(`a fraction; for per cent, write ${digits}%`);
    return toDecimal(figure);
  }
  if (measure === "flag") return value === "true" || value === "false" ? value : not("true or false");
  if (measure === "date") return isCalendarDate(value) ? value : not("a date in the form 2026-03-04");
  if (measure === "country") return parseCountry(value) ?? not("an ISO country code, such as KR");
  if (column === "currency") return parseCurrency(value) ?? not("a currency's code, such as KRW");
  if (column === "security_type" && !SECURITY_TYPES.some((type) => type === value))
    not(`one of ${SECURITY_TYPES.join(", ")}${suggestion(value, SECURITY_TYPES)}`);
  const digits = column.startsWith("icb_") && isBuiltIn(column) && ICB_LEVELS[column.slice(4) as IcbLevel];
  if (digits && !new RegExp(`^\\d{${digits}}$`).test(value)) not(`an ICB code of ${digits} digits`);
  return value.normalize("NFC");
}
