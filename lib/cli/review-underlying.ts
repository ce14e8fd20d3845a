import type { ReviewInput, Ruling } from "../engine/review-input";
import type { NotTested, ReviewResult } from "../engine/review-result";
import { runReview } from "../engine/run-review";
import { rungsAbove, sourceLines } from "../engine/sub-indices/source-lines";
import { parentsFirst, rungsOver } from "../history/index-record";
import { readTable } from "../intake/read-table";
import type { Month } from "../market/calendar-date";
import { findScreen } from "../rulebook/find-screen";
import type { Rulebook } from "../rulebook/rulebook";
import { blockingProblems } from "../snapshot/blocking-problems";
import { needsSource } from "../snapshot/inputs";
import { engineData, type Snapshot } from "../snapshot/snapshot";
import { withLeaders, type FindRulebook } from "./choose-rulebook";
import { failOnErrors } from "./print";
import { readSource } from "./read-source";

interface Underlying extends Pick<ReviewInput, "source" | "above"> {
  /** Adds what the other reviews could not test. */
  notTested: (own: readonly NotTested[]) => NotTested[];
}

interface Setting {
  review: Month;
  underlyingMembers?: string;
  find: FindRulebook;
  /** The ids of the rulebooks that were given as files. */
  given: readonly string[];
  rulingsFor: (parent: Rulebook) => Ruling[];
}

/** The command line keeps no releases, so it first reviews an index's parent, and the rungs above it, on the same files. */
export async function reviewUnderlying(
  rulebook: Rulebook,
  snapshot: Snapshot,
  setting: Setting,
): Promise<Underlying | null> {
  const { review, underlyingMembers, find, given: own, rulingsFor } = setting;
  const isFed = (child: Rulebook, parent: string): boolean =>
    (child.fedBy?.derived === true || own.includes(parent)) && needsSource(child, snapshot.securities.rows);
  const family = await withLeaders([rulebook], find, isFed);
  if (family.length === 1) return null;
  const given =
    underlyingMembers === undefined ? undefined : readTable("members", readSource(underlyingMembers));
  failOnErrors(given?.problems ?? []);
  // A filter's members show who was in the parent. A top-N's do not, so every country is then reviewed afresh.
  const asLaunch = !given && rulebook.selection.method !== "every-eligible";
  const nearest = rulebook.below?.index ?? rulebook.fedBy?.index;

  const done: { rulebook: Rulebook; result: ReviewResult }[] = [];
  const inputsOf = (child: Rulebook): Pick<ReviewInput, "source" | "above"> => {
    const parent = done.find(
      (other) => other.rulebook.id === child.fedBy?.index && isFed(child, other.rulebook.id),
    );
    const rungs = rungsOver(child, done).map(({ result: { index, companies, lines } }) => ({
      index,
      before: companies.flatMap((company) =>
        company.lines.flatMap(({ id, wasMember }) => (wasMember ? id : [])),
      ),
      after: lines.map(({ id }) => id),
    }));
    return {
      source:
        parent && sourceLines(parent.result, parent.rulebook, findScreen(child, "underlying-index")?.index),
      above: child.below && rungsAbove(rungs),
    };
  };
  for (const { rulebook: leader } of parentsFirst(family.slice(1).map((other) => ({ rulebook: other })))) {
    // A lower rung's members are never those of the one above.
    const members =
      leader.id !== nearest ? undefined : (given?.table ?? (rulebook.below ? undefined : snapshot.members));
    const data = { ...snapshot, members };
    const result = runReview({
      rulebook: leader,
      review,
      ...engineData(data),
      ...inputsOf(leader),
      asLaunch,
      rulings: rulingsFor(leader),
    });
    failOnErrors(blockingProblems(result, data));
    done.push({ rulebook: leader, result });
  }

  const clause = rulebook.below?.clause ?? findScreen(rulebook, "underlying-index")?.clause ?? "";
  const unknown = asLaunch && snapshot.members ? [{ clause, needs: "underlying-members" }] : [];
  const theirs = done.flatMap(({ result }) => result.notTested);
  return {
    ...inputsOf(rulebook),
    notTested: (mine) => [
      ...unknown,
      ...theirs,
      ...mine.filter(({ needs }) => !theirs.some((other) => other.needs === needs)),
    ],
  };
}
