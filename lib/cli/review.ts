import { runReview } from "../engine/run-review";
import { readTable } from "../intake/read-table";
import { reviewDates } from "../rulebook/review-calendar";
import { blockingProblems } from "../snapshot/blocking-problems";
import { engineData, INPUT_NAMES, readInputs, type InputName, type Snapshot } from "../snapshot/snapshot";
import { chooseRulebook, type IndexOptions } from "./choose-rulebook";
import { failOnErrors, print, printJson } from "./print";
import { readSource } from "./read-source";
import { reviewJson } from "./review-json";
import { reviewText } from "./review-text";

export type ReviewOptions = IndexOptions & Partial<Record<InputName, string>> & { volumes?: string[] };

export function review(index: string, options: ReviewOptions): void {
  const rulebook = chooseRulebook(index, options);
  // A month without a review is refused before any file is read.
  reviewDates(rulebook, options.review);

  const sources = INPUT_NAMES.flatMap((name) =>
    options[name] === undefined ? [] : [[name, readSource(options[name])] as const],
  );
  const { tables, problems } = readInputs(Object.fromEntries(sources));
  const volumeProblems = (options.volumes ?? []).flatMap(
    (file) => readTable("volumes", readSource(file)).problems,
  );
  failOnErrors([...problems, ...volumeProblems]);

  // The command requires --securities.
  const snapshot = tables as Snapshot;
  const result = runReview({ rulebook, review: options.review, ...engineData(snapshot) });
  failOnErrors(blockingProblems(result, snapshot));
  if (options.json) printJson(reviewJson(result));
  else print(reviewText(result, rulebook));
}
