import { cutIndex } from "../engine/sub-indices/cut-index";
import { standardCuts, type StandardCut } from "../engine/sub-indices/standard-cuts";
import { companionsOf } from "../rulebook/companions";
import type { Rulebook } from "../rulebook/rulebook";
import { cutName } from "../wording/name-cut";
import { published, WEIGHT_FORMAT } from "./constituent-sheet";
import { reviewSheet, type ExportSource, type Sheet } from "./sheet";

/** A family with named indices publishes those, because their cuts run to thousands. Any other publishes its cuts. */
export function publishedCuts(rulebook: Rulebook): StandardCut[] {
  const named = rulebook.subIndices?.named;
  const companions = companionsOf(rulebook);
  return standardCuts(rulebook).filter(
    ({ id }) => !companions.some((part) => part.id === id) && (named?.some((part) => part.id === id) ?? true),
  );
}

export function subIndexSheet(source: ExportSource): Sheet {
  const { result, rulebook } = source;
  const rows = publishedCuts(rulebook).flatMap(({ id, cut }) => {
    const name = cutName(cut, rulebook);
    return cutIndex(result.lines, cut, rulebook).map((line) => ({ id, name, line }));
  });
  return reviewSheet(source, rows, [
    { name: "sub_index", type: "text", width: 20, value: ({ id }) => id },
    { name: "sub_index_name", type: "text", width: 28, value: ({ name }) => name },
    { name: "id", type: "text", width: 12, value: ({ line }) => line.id },
    { name: "investability", type: "number", width: 13, value: ({ line }) => published(line.investability) },
    {
      name: "weight",
      type: "number",
      width: 13,
      format: WEIGHT_FORMAT,
      value: ({ line }) => published(line.weight),
    },
  ]);
}
