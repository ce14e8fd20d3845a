import { writeFileSync } from "node:fs";
import path from "node:path";
import { format } from "prettier";
import { groupBy } from "../lib/market/group-by";
import { assumedIn, ASSUMPTIONS, readingIn, readingsOf } from "../lib/rulebook/assumptions";
import { clausesInOrder } from "../lib/rulebook/clause-order";
import type { Rulebook } from "../lib/rulebook/rulebook";
import { openRulebookLibrary, type RulebookLibrary } from "../lib/rulebook/rulebook-library";
import { assumedValue } from "../lib/wording/explain-rulebook";
import { TREATMENT_LABELS } from "../lib/wording/treatments";

const INTRODUCTION = `# Clauses

Each operative clause of the five series, in our words, and what Groundwork does with it. \`npm run clauses\`
writes this page from the rulebook files, which the app's rulebook pages also show.

- **Computed**: the engine applies it, and a test is named for it.
- **Recorded decision**: a person decides, and the log keeps who, when and why.
- **Input**: it arrives in the data.
- **Not covered**: Groundwork does nothing about it.`;

export function clausesPage(library: RulebookLibrary): Promise<string> {
  const sections = [...groupBy(library.ids.map(library.load), ({ series }) => series)].map(
    ([series, indices]) => describeSeries(series ?? "", indices),
  );
  return format([INTRODUCTION, ...sections].join("\n\n"), { parser: "markdown", proseWrap: "preserve" });
}

function describeSeries(series: string, indices: readonly Rulebook[]): string {
  const clauses = clausesInOrder(
    Object.fromEntries(indices.flatMap((index) => Object.entries(index.clauses))),
  );
  const assumptions = indices.flatMap((index) => [
    ...assumedIn(index.assumptions).map(
      (key) => `- **${ASSUMPTIONS[key].title}.** ${readingsOf(key)[readingIn(index.assumptions, key)]}`,
    ),
    ...Object.entries(index.assumedValues ?? {}).map(
      ([setting, { title }]) =>
        `- **${title}**${setting.startsWith("intraday.") ? "" : ` (${index.name})`}: ${assumedValue(index, setting)}.`,
    ),
  ]);
  return [
    `## ${series}`,
    `${indices.map(({ id }) => `\`${id}\``).join(", ")}. Follows the ${indices[0]?.source}.`,
    [
      "| Clause | Treatment | Summary |",
      "|-|-|-|",
      ...clauses.map(
        ([clause, { title, summary, treatment }]) =>
          `| ${clause} | ${TREATMENT_LABELS[treatment]} | **${title}.** ${summary} |`,
      ),
    ].join("\n"),
    `### Assumptions in ${series}`,
    [...new Set(assumptions)].join("\n"),
  ].join("\n\n");
}

if (process.argv[1] === import.meta.filename) {
  writeFileSync(
    path.join(import.meta.dirname, "../docs/clauses.md"),
    await clausesPage(openRulebookLibrary(import.meta.dirname)),
  );
}
