import { z } from "zod";
import { clauseRef } from "./fields";
import { suggestion } from "./near-spelling";

export interface Mistake {
  path: PropertyKey[];
  cause: string;
}

const KINDS: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list, such as [a, b]",
  object: "settings, such as { name: value }",
  record: "settings, such as { name: value }",
};

/** Zod's own messages are for programmers. That of an unknown key holds the known ones, for `mistakesIn`. */
const inPlainWords: z.core.$ZodErrorMap = (issue) => {
  const oneOf = (choices: readonly unknown[], given: unknown): string =>
    `expected one of ${choices.join(", ")}${typeof given === "string" ? suggestion(given, choices.map(String)) : ""}`;
  switch (issue.code) {
    case "unrecognized_keys": {
      const { inst } = issue;
      const keys =
        inst instanceof z.ZodRecord && inst.keyType instanceof z.ZodEnum ? inst.keyType.options : [];
      return (inst instanceof z.ZodObject ? Object.keys(inst.shape) : keys).join(" ");
    }
    case "invalid_value":
      return oneOf(issue.values, issue.input);
    case "invalid_union":
      return Array.isArray(issue.options)
        ? oneOf(issue.options, (issue.input as Record<string, unknown>)[String(issue.discriminator)])
        : undefined;
    case "invalid_key":
      return issue.issues[0]?.message;
    case "invalid_type":
      return issue.input === undefined ? "is needed" : `expected ${KINDS[issue.expected] ?? issue.expected}`;
    default:
      return undefined;
  }
};

export function checkSettings<Settings>(
  schema: z.ZodType<Settings>,
  written: unknown,
): z.ZodSafeParseResult<Settings> {
  return schema.safeParse(written, { error: inPlainWords });
}

/** They are worded as they are asked for, because a file can have thousands. */
export function* mistakesIn({ issues }: z.ZodError): Generator<Mistake> {
  for (const issue of issues) {
    if (issue.code !== "unrecognized_keys") yield { path: issue.path, cause: issue.message };
    else
      for (const key of issue.keys)
        yield {
          path: [...issue.path, key],
          cause: `there is no such setting${suggestion(key, issue.message.split(" ").filter(Boolean))}`,
        };
  }
}

/** A setting with several forms. A union would only say that none of them fits, and not which part is wrong. */
export function inOneForm<Settings>(formOf: (written: unknown) => z.ZodType<Settings>): z.ZodType<Settings> {
  return z.unknown().transform((written, context) => {
    const parsed = checkSettings(formOf(written), written);
    for (const issue of parsed.error?.issues ?? []) context.addIssue({ ...issue });
    return parsed.data ?? z.NEVER;
  });
}

export function isSection(written: unknown): written is Record<string, unknown> {
  return typeof written === "object" && written !== null && !Array.isArray(written);
}

/** A setting of one value, which is written `{ key: value, clause: "3.1" }` if it has a clause. */
export function citable<Key extends string, Value>(
  key: Key,
  value: z.ZodType<Value>,
): z.ZodType<Record<Key, Value> & { clause?: string }> {
  type Cited = Record<Key, Value> & { clause?: string };
  const long = z.strictObject({
    [key]: value,
    clause: clauseRef.optional(),
  }) as z.ZodType as z.ZodType<Cited>;
  const short = value.transform((given) => ({ [key]: given }) as Cited);
  return inOneForm((written) => (isSection(written) ? long : short));
}

/** A figure for each of some columns, with perhaps a `clause` among them. */
export function byColumn<Value>(value: z.ZodType<Value>): z.ZodType<Record<string, Value | string>> {
  return z.object({ clause: clauseRef.optional() }).catchall(value) as z.ZodType<
    Record<string, Value | string>
  >;
}

export function withoutClause<Value>(
  written: Readonly<Record<string, Value | string>> | undefined,
): Record<string, Value> | undefined {
  const entries = Object.entries(written ?? {}).filter(([key]) => key !== "clause");
  return entries.length > 0 ? (Object.fromEntries(entries) as Record<string, Value>) : undefined;
}
