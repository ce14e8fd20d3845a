import type { Block } from "./pdf/paper";
import type { Revision } from "../governance/reviews/revision";
import { percentAgainst, points, threshold } from "../wording/format";
import { countriesView, type CountryMove } from "../queries/revision/countries-view";
import { countryStatus, STATUS_LABELS, STATUS_TONES } from "../queries/revision/status";
import { statusCell, table } from "./pack-parts";

export function packCountries(revision: Revision): Block[] {
  const { selection } = revision.rulebook;
  const rule = selection.method === "rank-buffer" && selection.countryScreen;
  if (!rule) return [];
  const { enterAbove, stayAt, clauses } = rule;
  const { rows, knockOn } = countriesView(revision);
  const named = (moves: readonly CountryMove[]): string =>
    moves
      .map(
        ({ name, effect, overridden }) =>
          `${name} ${effect.replace("kept-", "is kept ")}${overridden ? " by an override" : ""}`,
      )
      .join("; ");
  const byRules = rows.flatMap(({ name, rulesOnly }) =>
    rulesOnly ? `${name} at ${rulesOnly.weight}, ${STATUS_LABELS[rulesOnly.status].toLowerCase()}` : [],
  );

  return [
    { kind: "section", text: "Country screen" },
    {
      kind: "lead",
      text: `A country enters above ${threshold(enterAbove)}, rule ${clauses.enter}, and leaves below ${threshold(stayAt)}, rule ${clauses.stay}, by investable cap in a trial index of all the countries. Long bars are broken off.`,
    },
    {
      kind: "bars",
      reach: Number(enterAbove) * 2.5,
      limits: [
        { value: Number(stayAt), label: `Leaves below ${threshold(stayAt)}` },
        { value: Number(enterAbove), label: `Enters above ${threshold(enterAbove)}` },
      ],
      rows: rows.map((row) => ({
        label: row.name,
        bars: [{ value: Number(row.weight), tone: STATUS_TONES[countryStatus(row)] }],
        figure: percentAgainst(row.weight, row.threshold),
        note: statusCell(countryStatus(row)),
      })),
    },
    table(
      {
        Country: 17,
        "#In the trial": 11,
        "#Its line": 9,
        "#Distance": 12,
        Rule: 8,
        "Companies that it moves": 43,
      },
      rows.map((row) => [
        row.name,
        String(row.companies),
        threshold(row.threshold),
        points(row.distance),
        row.clause,
        named(row.moves),
      ]),
    ),
    ...(knockOn.length > 0
      ? [{ kind: "note", text: `Once the count is restored: ${named(knockOn)}.` } as const]
      : []),
    ...(byRules.length > 0
      ? [{ kind: "note", text: `Rules only, without the corrections: ${byRules.join("; ")}.` } as const]
      : []),
  ];
}
