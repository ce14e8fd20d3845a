import type { Ruling } from "../engine/rulings";
import type { NotTested } from "../engine/review-result";
import { runReview } from "../engine/run-review";
import { sourceLines } from "../engine/sub-indices/source-lines";
import { readTable } from "../intake/read-table";
import type { SourceLine } from "../market/line";
import type { Rulebook } from "../rulebook/rulebook";
import { blockingProblems } from "../snapshot/blocking-problems";
import { needsSource } from "../snapshot/inputs";
import { engineData, type Snapshot } from "../snapshot/snapshot";
import { failOnErrors } from "./print";
import { readSource } from "./read-source";
import { shippedRulebook } from "./shipped-rulebooks";

interface Underlying {
  source: SourceLine[];
  /** Adds what the underlying review could not test. */
  notTested: (own: readonly NotTested[]) => NotTested[];
}

/** The command line keeps no releases, so for a derived index it first reviews the parent on the same files. */
export async function reviewUnderlying(
  rulebook: Rulebook,
  snapshot: Snapshot,
  options: { review: string; underlyingMembers?: string },
  rulingsFor: (parent: Rulebook) => Ruling[],
): Promise<Underlying | null> {
  if (!rulebook.fedBy?.derived || !needsSource(rulebook, snapshot.securities.rows)) return null;
  const parent = await shippedRulebook(rulebook.fedBy.index);
  const given =
    options.underlyingMembers === undefined
      ? undefined
      : readTable("members", readSource(options.underlyingMembers));
  failOnErrors(given?.problems ?? []);

  // A filter's members show who was in the parent. A top-N's do not, so every country is then reviewed afresh.
  const asLaunch = !given && rulebook.selection.method !== "every-eligible";
  const data = { ...snapshot, members: given?.table ?? snapshot.members };
  const result = runReview({
    rulebook: parent,
    review: options.review,
    ...engineData(data),
    asLaunch,
    rulings: rulingsFor(parent),
  });
  failOnErrors(blockingProblems(result, data));

  const unknown =
    asLaunch && snapshot.members
      ? [
          {
            clause: rulebook.screens.find(({ screen }) => screen === "underlying-index")?.clause ?? "",
            needs: "underlying-members",
          },
        ]
      : [];
  return {
    source: sourceLines(result, parent),
    notTested: (own) => [
      ...unknown,
      ...result.notTested,
      ...own.filter(({ needs }) => !result.notTested.some((other) => other.needs === needs)),
    ],
  };
}
