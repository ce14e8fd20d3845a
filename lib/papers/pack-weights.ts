import type { Block, Cell } from "./pdf/paper";
import type { Revision } from "../governance/reviews/revision";
import { explainWeightBasis } from "../wording/explain-change";
import { grouped, points, weight } from "../wording/format";
import { exposures } from "../queries/revision/exposure-view";
import { statusOf } from "../queries/revision/status";
import { headed, leftOut, statusCell, table } from "./pack-parts";
import { earlyPrices } from "../queries/reviews/inputs-view";

/** An index of up to this many companies is printed whole. Of a larger one, only the top is. */
const WHOLE = 110;
const TOP = 25;
const MOVE = { "#Before": 11, "#After": 11, "#Change": 12 };

export function packWeights(revision: Revision): Block[] {
  const members = revision.result.companies
    .filter(({ isMember }) => isMember)
    .sort((a, b) => Number(b.weight) - Number(a.weight));
  const shown = members.length > WHOLE ? TOP : WHOLE;
  const { countries } = exposures(revision);
  const move = (before: number | null, after: number): Cell[] =>
    before === null ? ["–", weight(after), "–"] : [weight(before), weight(after), points(after - before)];

  return [
    { kind: "section", text: "Weights" },
    {
      kind: "lead",
      text: `In ${revision.rulebook.name}. ${explainWeightBasis(revision.result, earlyPrices(revision))}`,
    },
    table(
      { Company: 45, Country: 9, Outcome: 12, ...MOVE },
      members
        .slice(0, shown)
        .map((member) => [
          `${member.name} (${member.company})`,
          member.country ?? "",
          statusCell(statusOf(member)),
          ...move(
            member.previousWeight === null ? null : Number(member.previousWeight),
            Number(member.weight),
          ),
        ]),
    ),
    ...leftOut(members.length, shown, "heaviest", "on the workbook's Weights tab"),
    ...headed(
      "By country",
      table(
        { Country: 54, "#Lines": 12, ...MOVE },
        countries.length > 1
          ? countries.map(({ name, lines, before, after }) => [name, grouped(lines), ...move(before, after)])
          : [],
      ),
    ),
  ];
}
