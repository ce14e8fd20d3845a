import { changesSegment, lineClause } from "../engine/list-changes";
import { explainLineChange, explainWeight } from "../wording/explain-change";
import { published, WEIGHT_FORMAT } from "./constituent-sheet";
import { reviewSheet, type ExportSource, type Sheet } from "./sheet";

const ORDER = ["addition", "deletion", "segment", "weight"] as const;

/**
 * One row for each line that joins, leaves, or changes segment or weight. It goes outside the committee, so an override
 * shows with its clause but without its written reason.
 */
export function changesSheet(source: ExportSource): Sheet {
  const { result, rulebook } = source;
  const weights = new Map(result.lines.map(({ id, weight }) => [id, published(weight)]));
  const changes = result.companies.flatMap((company) =>
    company.lines
      .filter(({ wasMember, isMember }) => wasMember || isMember)
      .map((line) => {
        const stays = line.wasMember && line.isMember && !changesSegment(line);
        const { clause, sentence } = stays
          ? explainWeight(company, result, rulebook)
          : {
              clause: lineClause(line, company, rulebook.cites.universe),
              sentence: explainLineChange(line, company, rulebook),
            };
        const change: (typeof ORDER)[number] = stays
          ? "weight"
          : !line.isMember
            ? "deletion"
            : line.wasMember
              ? "segment"
              : "addition";
        const before = line.previousWeight && published(line.previousWeight);
        return { change, company, line, clause, sentence, before, after: weights.get(line.id) ?? "0" };
      }),
  );
  const rows = ORDER.flatMap((kind) =>
    changes.filter(({ change, before, after }) => change === kind && (kind !== "weight" || before !== after)),
  );

  return reviewSheet(
    source,
    rows,
    [
      { name: "change", type: "text", width: 10, value: (row) => row.change },
      { name: "id", type: "text", width: 12, value: (row) => row.line.id },
      { name: "company", type: "text", width: 12, value: (row) => row.company.company },
      { name: "name", type: "text", width: 32, value: (row) => row.line.name },
      { name: "rank", type: "number", width: 7, value: (row) => row.company.rank?.toString() ?? null },
      {
        name: "previous_weight",
        type: "number",
        width: 16,
        format: WEIGHT_FORMAT,
        value: (row) => row.before,
      },
      { name: "weight", type: "number", width: 13, format: WEIGHT_FORMAT, value: (row) => row.after },
      { name: "clause", type: "text", width: 8, value: (row) => row.clause },
      { name: "reason", type: "text", width: 80, value: (row) => row.sentence },
    ],
    [
      { name: "previous_segment", type: "text", width: 17, value: (row) => row.line.previousSegment ?? null },
      { name: "segment", type: "text", width: 9, value: (row) => row.line.segment ?? null },
    ],
  );
}
