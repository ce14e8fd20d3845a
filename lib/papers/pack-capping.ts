import type { Block } from "./pdf/paper";
import type { Revision } from "../governance/reviews/revision";
import { describeBase, explainOutcome, explainStep, limitsOf } from "../wording/explain-limits";
import { percent, percentAgainst, threshold, weight } from "../wording/format";
import { limitReadings } from "../wording/limit-readings";
import { cappingRows, shownReadings, weightLines, inOtherWeightings } from "../queries/revision/capping-view";
import { headed, leftOut, table } from "./pack-parts";

const SHOWN = 20;

export function packCapping(revision: Revision): Block[] {
  return [revision, ...inOtherWeightings(revision)].flatMap(cappingOf);
}

function cappingOf({ result, rulebook }: Pick<Revision, "result" | "rulebook">): Block[] {
  const [{ capping }, rule] = [result, rulebook.capping];
  if (!rule || !capping) return [];
  const rows = cappingRows(result, capping).toSorted((a, b) => b.uncapped - a.uncapped);
  const names = new Map(rows.map(({ company, name }) => [company, name]));
  const lead = [
    rulebook.weighting &&
      `Before any limit, weights are ${describeBase(rulebook.weighting)}, rule ${rulebook.cites.weights}.`,
    ...limitsOf(rulebook).map(({ rule: asks, clause }) => `${asks}, rule ${clause}.`),
    explainOutcome(capping, rulebook),
    capping.method === "concentration" &&
      rule.concentration?.method === "blend" &&
      "The blend method is an assumption.",
    capping.indicative && "The factors are indicative until capping prices are given.",
  ];
  return [
    { kind: "section", text: rulebook.reviewedWith ? `Weights of ${rulebook.name}` : "Capping" },
    { kind: "lead", text: lead.filter(Boolean).join(" ") },
    {
      kind: "bars",
      legend: [
        { label: "Before capping", tone: "neutral" },
        { label: "After", tone: "accent" },
      ],
      limits: weightLines(rule),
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
    ...leftOut(
      rows.length,
      SHOWN,
      "largest",
      rulebook.reviewedWith ? "in its constituent file" : "on the workbook's Weights tab, with their factors",
    ),
    ...headed(
      "Rounds",
      table(
        { Round: 8, "Above the cap": 62, "#Held at the cap": 15, "#The rest share": 15 },
        capping.rounds.map(({ over, held, remaining }, position) => [
          String(position + 1),
          over
            .map((one) => `${names.get(one.company)} at ${percentAgainst(one.weight, rule.company ?? "1")}`)
            .join("; "),
          String(held),
          threshold(remaining),
        ]),
      ),
    ),
    ...headed(
      "Steps",
      table(
        { Step: 8, "What was done": 92 },
        (capping.steps ?? []).map((step, position) => [String(position + 1), explainStep(step)]),
      ),
    ),
    ...headed(
      "Limits",
      table(
        { Limit: 43, Rule: 21, "#Before": 12, "#After": 12, "#Ceiling": 12 },
        shownReadings(limitReadings(result, rulebook)).map(
          ({ title, clause, before, after, ceiling, holds }) => [
            title,
            clause,
            percent(before),
            holds ? percent(after) : { text: `${percent(after)}, over`, tone: "bad" },
            threshold(ceiling),
          ],
        ),
      ),
    ),
  ];
}
