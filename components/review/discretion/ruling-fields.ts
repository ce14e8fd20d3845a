import { CORRECTABLE } from "@/lib/engine/rulings";
import type { Power } from "@/lib/rulebook/powers";
import { FIELD_NAMES } from "@/lib/wording/explain-ruling";
import { upperFirst } from "@/lib/wording/format";
import type { FieldSpec, Options } from "../../commands/use-fields";

const SOURCE: FieldSpec = {
  kind: "text",
  name: "source",
  label: "Source",
  hint: "Where the right value comes from, such as an exchange notice.",
};

export const CORRECTION_FIELDS: FieldSpec[] = [
  {
    kind: "select",
    name: "field",
    label: "What is wrong",
    options: CORRECTABLE.map((field) => [field, upperFirst(FIELD_NAMES[field])]),
  },
  { kind: "text", name: "value", label: "Right value", hint: "Write a free float as 45% or 0.45." },
  SOURCE,
];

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
