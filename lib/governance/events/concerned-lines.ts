import { idOf } from "../../market/composition";
import type { World } from "../timeline/load-world";

/** Tells whether an index holds a line, has held it lately or has it in reserve, or has another line of its company so. */
export function concernsAnIndex({ market, recordsOn }: World): {
  ids: Set<string>;
  concerns: (id: string) => boolean;
} {
  const [ids, companies] = [new Set<string>(), new Set<string>()];
  for (const { reviews, steps } of recordsOn("2200-12-31")) {
    const added = steps.flatMap(({ moves }) =>
      moves.flatMap((move) => (move.kind === "add" ? move.line : [])),
    );
    for (const { id, company } of [...reviews.flatMap(({ result }) => result.lines), ...added]) {
      ids.add(id);
      companies.add(company);
    }
    for (const { result } of reviews) for (const company of result.reserve ?? []) companies.add(company);
    for (const { moves, reserve } of steps) {
      for (const move of moves) ids.add(idOf(move));
      for (const company of reserve?.companies ?? []) companies.add(company);
    }
  }
  return {
    ids,
    concerns: (id) => ids.has(id) || companies.has(market.history(id).on("9999")?.line.company ?? id),
  };
}
