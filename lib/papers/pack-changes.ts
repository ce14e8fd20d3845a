import { listChanges, type ChangeKind } from "../engine/list-changes";
import type { Block } from "./pdf/paper";
import type { Revision } from "../governance/reviews/revision";
import { explainChange } from "../wording/explain-change";
import { grouped, inHome, weight } from "../wording/format";
import { changeRows } from "../queries/revision/changes-view";
import { headed, leftOut, statusCell, table } from "./pack-parts";

const SHOWN = 25;
const GROUPS: readonly [ChangeKind, heading: string, where: string][] = [
  ["addition", "Additions", "on the workbook's Inclusions tab"],
  ["deletion", "Deletions", "on the workbook's Exclusions tab"],
  ["segment", "Changes of size", "on the workbook's Size changes tab"],
  ["lines", "Changes of lines", "on the workbook's Inclusions and Exclusions tabs"],
];

export function packChanges(revision: Revision): Block[] {
  const { result, rulebook } = revision;
  const changes = listChanges(result, rulebook.cites.universe).toSorted(
    (a, b) => Number(b.company.fullCap) - Number(a.company.fullCap),
  );
  const groups = GROUPS.flatMap(([kind, heading, where]) => {
    const all = changes.filter((change) => change.kind === kind);
    const rows = all.slice(0, SHOWN).map((change) => {
      const { name, company, country, fullCap, previousWeight, weight: after } = change.company;
      return [
        `${name} (${company})`,
        country ?? "",
        fullCap === null ? "–" : inHome(fullCap, result.home),
        kind !== "deletion" ? weight(after) : previousWeight === null ? "–" : weight(previousWeight),
        explainChange(change, rulebook),
      ];
    });
    const weighed = kind === "deletion" ? "#Weighed" : "#Weight";
    return headed(
      `${heading}: ${grouped(all.length)}`,
      table({ Company: 28, Country: 8.5, "#Full cap": 11, [weighed]: 11.5, Why: 46 }, rows),
      ...leftOut(all.length, SHOWN, "largest", where),
    );
  });
  const departures = changeRows(revision).filter(({ departs }) => departs);

  return [
    { kind: "section", text: "Changes" },
    ...(changes.length === 0 ? [{ kind: "text", text: "No company enters or leaves." } as const] : groups),
    ...headed(
      "Where the decisions change the outcome",
      table(
        { Company: 30, "As decided": 12, "Rules only": 12, "Why, by the rules": 46 },
        departures
          .slice(0, SHOWN)
          .map(({ name, company, status, rulesOnly }) => [
            `${name} (${company})`,
            statusCell(status),
            statusCell(rulesOnly.status),
            rulesOnly.why,
          ]),
      ),
      ...leftOut(departures.length, SHOWN, "first", "on the review's first page"),
    ),
  ];
}
