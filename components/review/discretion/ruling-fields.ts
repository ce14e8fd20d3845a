import { CORRECTABLE, type Correctable } from "@/lib/engine/review-input";
import type { LineFigures } from "@/lib/queries/revision/line-figures";
import type { Power } from "@/lib/rulebook/powers";
import { FIELD_NAMES, fieldValue } from "@/lib/wording/explain-ruling";
import { upperFirst } from "@/lib/wording/format";
import type { FieldSpec, Options } from "../../commands/use-fields";

const SOURCE: FieldSpec = {
  kind: "text",
  name: "source",
  label: "Source",
  hint: "Where the right value comes from, such as an exchange notice.",
};

/** `suggested` fills in the right value of some figures, and the first of those is chosen. */
export function correctionFields(
  { figures }: LineFigures,
  capped: boolean,
  suggested: Partial<Record<Correctable, string>>,
): FieldSpec[] {
  const fields = CORRECTABLE.filter((field) => figures[field]);
  const hint = (field: Correctable): string => {
    const { value = null, given = null } = figures[field] ?? {};
    const now =
      value === given
        ? `The file has ${given === null ? "none" : fieldValue(field, given)}.`
        : `It has been corrected from ${fieldValue(field, given)} to ${fieldValue(field, value)}, and this takes the place of that.`;
    return field === "freeFloat" ? `${now} Write it as 45% or 0.45.` : now;
  };
  return [
    {
      kind: "select",
      name: "field",
      label: "What is wrong",
      options: fields.map((field) => [
        field,
        capped && field === "price" ? "Cut-off price" : upperFirst(FIELD_NAMES[field]),
      ]),
      initial: fields.find((field) => suggested[field]),
    },
    ...fields.map((field): FieldSpec => ({
      kind: "text",
      name: "value",
      label: "Right value",
      hint: hint(field),
      initial: suggested[field],
      when: ["field", field],
    })),
    SOURCE,
  ];
}

export function countryStatusFields(countries: Options): FieldSpec[] {
  return [{ kind: "select", name: "country", label: "Country", options: countries }, SOURCE];
}

/** Only what the clause lets people choose. */
export function powerFields(power: Power, countries: Options = []): FieldSpec[] {
  switch (power.power) {
    case "determination":
      return [
        {
          kind: "text",
          name: "matter",
          label: "What is determined",
          hint: "This becomes the title of the notice to the market.",
        },
      ];
    case "share-exception":
      return [{ kind: "text", name: "shares", label: "Shares to use" }];
    case "hold-back":
      return [
        { kind: "date", name: "since", label: "Under surveillance since" },
        ...(power.postponeClause
          ? [
              {
                kind: "check",
                name: "postponed",
                label: "Postpone the change",
                hint: "A follow-up then waits for the surveillance to end.",
              } as const,
            ]
          : []),
      ];
    case "move-liquidity":
      return [
        {
          kind: "text",
          name: "points",
          label: "Move, in percentage points",
          hint: "Such as -0.005, which lowers 0.05% to 0.045%.",
        },
        ...(power.scope === "country"
          ? [
              {
                kind: "several",
                name: "countries",
                label: "Countries",
                options: countries,
                optional: true,
                hint: "With none chosen, it applies to all.",
              } as const,
            ]
          : []),
        ...(power.statementDays
          ? ([
              { kind: "date", name: "statementOn", label: "Date of the public statement" },
              { kind: "text", name: "statement", label: "Where it was published" },
            ] as const)
          : []),
      ];
    default:
      return [];
  }
}
