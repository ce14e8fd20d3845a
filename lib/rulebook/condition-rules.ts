import { z } from "zod";
import { isCalendarDate } from "../market/calendar-date";
import { parseCountry } from "../market/country";
import { parseCurrency } from "../market/currency";
import { exact, ONE, parseDecimal, toDecimal } from "../market/exact";
import { ICB_LEVELS, type IcbLevel } from "../market/icb";
import { SECURITY_TYPES } from "../market/line";
import { COLUMN_NAME, COLUMN_TYPES } from "../market/own-columns";
import {
  BUILT_IN_COLUMNS,
  isBuiltIn,
  isFigure,
  requireColumn,
  RESERVED_COLUMNS,
  type Measure,
} from "./columns";
import { clauseRef } from "./fields";
import { suggestion } from "./near-spelling";
import type { Refuse } from "./resolve-selection";
import type { RulebookFile } from "./rulebook-file";

const written = z
  .union([z.string(), z.number(), z.boolean()], { error: "expected one value" })
  .transform((value) => String(value).trim());
const list = z.array(written).min(1, "expected at least one value");

export const Columns = z
  .record(
    z
      .string()
      .regex(COLUMN_NAME, "start a column's name with a letter, and use letters, digits and underscores")
      .refine(
        (name) => !RESERVED_COLUMNS.includes(name) && !(name in {}),
        "this name has another meaning; choose another",
      ),
    z.enum(COLUMN_TYPES),
  )
  .refine((columns) => Object.keys(columns).length <= 100, "declare at most 100 columns");

export const ConditionFile = z.strictObject({
  column: z.string(),
  above: written.optional(),
  atLeast: written.optional(),
  below: written.optional(),
  atMost: written.optional(),
  in: list.optional(),
  notIn: list.optional(),
  is: written.optional(),
  clause: clauseRef.optional(),
});

/** One or more tests of a column. Its values are spelt as a line's are. */
export type Condition = z.output<typeof ConditionFile> & { clause: string };

export const CONDITION_TESTS = ["above", "atLeast", "below", "atMost", "in", "notIn", "is"] as const;
export type ConditionTest = (typeof CONDITION_TESTS)[number];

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
