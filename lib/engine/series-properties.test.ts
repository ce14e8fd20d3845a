import { expect, test } from "vitest";
import { CURRENT, worldFiles } from "../demo/data/world-files";
import { engineData, readInputs } from "../snapshot/snapshot";
import { rulebooks } from "../testing/market";
import { explainChange } from "../wording/explain-change";
import { measuredValue, requiredValue } from "../wording/explain-evidence";
import { explainVerdict } from "../wording/explain-verdict";
import { listChanges } from "./list-changes";
import { runReview } from "./run-review";

test.each(["geis", "asean-all-share", "cnbc-asia-100", "asia-top-capped", "asean-stars"])(
  "%s on a made-up world: weights sum to 1, row order is irrelevant, and everything is explained",
  (index) => {
    const files = Object.entries(worldFiles(rulebooks, index, "2026-03", CURRENT)).map(([name, make]) => [
      name,
      make(),
    ]);
    const rulebook = rulebooks.load(index);
    const input = {
      rulebook,
      review: "2026-03",
      ...engineData(readInputs(Object.fromEntries(files)).tables),
    };
    const result = runReview(input);
    expect(result.lines.reduce((total, { weight }) => total + Number(weight), 0)).toBeCloseTo(1, 12);

    const reversed = {
      ...input,
      securities: { ...input.securities, lines: input.securities.lines.toReversed() },
      members: input.members.toReversed(),
    };
    expect(JSON.stringify(runReview(reversed))).toBe(JSON.stringify(result));

    const evidence = result.companies.flatMap((company) =>
      [company, ...company.lines].flatMap((owner) => owner.evidence),
    );
    const changes = listChanges(result, rulebook.cites.universe);
    expect(changes.length).toBeGreaterThan(0);
    const sentences = [
      ...result.companies.map(explainVerdict),
      ...changes.map((change) => explainChange(change, rulebook)),
      ...evidence.flatMap((item) => [measuredValue(item), requiredValue(item)]),
    ];
    expect(sentences.filter((sentence) => /undefined|NaN|null|^$|^,/.test(sentence))).toEqual([]);
    expect([...changes, ...evidence].filter(({ clause }) => !rulebook.clauses[clause])).toEqual([]);
  },
);
