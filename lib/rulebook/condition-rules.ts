import { z } from "zod";
import { COLUMN_NAME, COLUMN_TYPES } from "../market/own-columns";
import { RESERVED_COLUMNS } from "./built-in-columns";
import { clauseRef } from "./fields";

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
