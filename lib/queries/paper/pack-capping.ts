import type { Block } from "../../exports/pdf/paper";
import type { Revision } from "../../governance/reviews/load-review";
import { readingIn, readingsOf } from "../../rulebook/assumptions";
import { percentAgainst, threshold, weight } from "../../wording/format";
import { cappingRows } from "../revision/capping-view";
import { headed, leftOut, table } from "./pack-parts";

const SHOWN = 20;

export function packCapping({ result, rulebook: { capping: rule, assumptions } }: Revision): Block[] {
  const { capping } = result;
  if (!rule || !capping) return [];
  const rows = cappingRows(result, capping).toSorted((a, b) => b.uncapped - a.uncapped);
  const names = new Map(rows.map(({ company, name }) => [company, name]));
  const cap = threshold(rule.company);
  const lead = [
    `No company may weigh more than ${cap}, rule ${rule.clauses.cap}.`,
    rule.largest &&
      `The largest ${rule.largest.count} may weigh ${threshold(rule.largest.total)} together, rule ${rule.clauses.largest}${capping.method === "largest" ? ", and are scaled down to that" : ""}.`,
    capping.method === "too-few" &&
      `There are too few companies for the cap to hold. ${readingsOf("tooFewToCap")[readingIn(assumptions, "tooFewToCap")]}`,
    capping.method === "company" && capping.rounds.length === 0 && "None needed capping.",
    capping.indicative && "The factors are indicative until capping prices are given.",
  ];

  return [
    { kind: "section", text: "Capping" },
    { kind: "lead", text: lead.filter(Boolean).join(" ") },
    {
      kind: "bars",
      legend: [
        { label: "Before capping", tone: "neutral" },
        { label: "After", tone: "accent" },
      ],
      limits: [{ value: Number(rule.company), label: `Cap of ${cap}` }],
      rows: rows.slice(0, SHOWN).map(({ name, uncapped, capped, factor }) => ({
        label: name,
        bars: [
          { value: uncapped, tone: "neutral" },
          { value: capped, tone: "accent" },
        ],
        figure: `${weight(uncapped)} to ${weight(capped)}`,
        note: factor === 1 ? "" : `Factor ${factor.toFixed(6)}`,
      })),
    },
    ...leftOut(rows.length, SHOWN, "largest", "on the workbook's Weights tab, with their factors"),
    ...headed(
      "Rounds",
      table(
        { Round: 8, "Above the cap": 62, "#Held at the cap": 15, "#The rest share": 15 },
        capping.rounds.map(({ over, held, remaining }, position) => [
          String(position + 1),
          over
            .map((one) => `${names.get(one.company)} at ${percentAgainst(one.weight, rule.company)}`)
            .join("; "),
          String(held),
          threshold(remaining),
        ]),
      ),
    ),
  ];
}
