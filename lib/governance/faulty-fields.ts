import { z } from "zod";
import { either, grouped, lowerFirst, together } from "../wording/format";

type Shape = z.core.JSONSchema.BaseSchema;

export interface FaultyField {
  /** Such as `ratio` or `fromStore.0`. Empty for the request as a whole. */
  field: string;
  /** A sentence that starts with the field, and says what it may be. */
  message: string;
}

/** A person sees a refusal beside its field. A program's author needs the field's name, and its range. */
export function faultyFields(schema: z.ZodType, written: unknown, { issues }: z.ZodError): FaultyField[] {
  const root: Shape = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  const resolved = (shape: Shape): Shape =>
    (shape.$ref && root.$defs?.[shape.$ref.replace("#/$defs/", "")]) || shape;
  const inside = (shape: Shape, step: PropertyKey): Shape => {
    const own = shape.properties?.[String(step)] ?? shape.items ?? shape.additionalProperties;
    return typeof own === "object" && !Array.isArray(own) ? resolved(own) : {};
  };

  const found = issues.flatMap((issue): FaultyField[] => {
    const shape = issue.path.reduce(inside, resolved(root));
    if (issue.code === "unrecognized_keys") {
      const known = Object.keys(shape.properties ?? {});
      const instead = known.length > 0 ? `The fields are ${together(known)}.` : "It takes none.";
      return issue.keys.slice(0, 20).map((key) => {
        const field = [...issue.path, key.slice(0, 100)].join(".");
        return { field, message: `${field} is not a field of this request. ${instead}` };
      });
    }
    const field = issue.path.join(".");
    const name = field || "The request";
    const allowed = mayBe(shape);
    // Our own messages are whole sentences, or belong to a check that the shape cannot show.
    if (issue.message.endsWith(".") || issue.code === "custom" || !allowed)
      return [{ field, message: `${name}: ${lowerFirst(issue.message).replace(/\.$/, "")}.` }];
    const given = issue.path.reduce<unknown>(
      (value, step) => (Object(value) as Record<PropertyKey, unknown>)[step],
      written,
    );
    return [{ field, message: `${name}${given === undefined ? " is missing. It" : ""} must be ${allowed}.` }];
  });
  return [...new Map(found.map((one) => [one.message, one])).values()];
}

function mayBe(shape: Shape): string | undefined {
  const choices = shape.enum ?? (shape.const === undefined ? undefined : [shape.const]);
  if (choices) return either(choices.map((choice) => JSON.stringify(choice)));
  if (shape.anyOf) return either(shape.anyOf.flatMap((one) => mayBe(one) ?? [])) || undefined;
  return [shape.type ?? []].flat().length > 0
    ? either([shape.type ?? []].flat().map((type) => ofType(type, shape)))
    : undefined;
}

function ofType(type: string, { minimum, maximum, minLength, maxLength, format, items }: Shape): string {
  const range = (least?: number, most?: number): string => {
    const [from, to] = [least, most].map((end) =>
      end === undefined || Math.abs(end) === Number.MAX_SAFE_INTEGER ? undefined : grouped(end),
    );
    return from && to
      ? ` from ${from} to ${to}`
      : from
        ? ` of at least ${from}`
        : to
          ? ` of at most ${to}`
          : "";
  };
  switch (type) {
    case "integer":
      return `a whole number${range(minimum, maximum)}`;
    case "number":
      return `a number${range(minimum, maximum)}`;
    case "boolean":
      return "true or false";
    case "string": {
      const length = range(minLength, maxLength).replace("from", "of");
      return format === "date" ? "a date such as 2026-03-20" : `text${length && `${length} characters`}`;
    }
    case "array": {
      const each = typeof items === "object" && !Array.isArray(items) && mayBe(items);
      return `a list${each ? `, each of whose items is ${each}` : ""}`;
    }
    case "object":
      return "a JSON object";
    default:
      return type;
  }
}
