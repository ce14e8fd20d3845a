import type { Ruling } from "../engine/review-input";
import { runReview } from "../engine/run-review";
import { cutIndex } from "../engine/sub-indices/cut-index";
import { CUT_KEYS, parseCut } from "../engine/sub-indices/parse-cut";
import { gunzipMeanwhile } from "../intake/formats/unpack";
import { isWorthRepeating, type Problem } from "../intake/problem";
import { declaredBy } from "../rulebook/columns";
import { reviewDates, type ReviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import { blockingProblems } from "../snapshot/blocking-problems";
import { checkData } from "../snapshot/checks/check-data";
import { INPUT_NAMES, kindOf, type InputName, type TABLE_INPUTS } from "../snapshot/inputs";
import { engineData, readInputs, type Snapshot, type Tables } from "../snapshot/snapshot";
import { assignments } from "./assignments";
import { rulebookFinder, type IndexOptions } from "./choose-rulebook";
import { Failure } from "./failure";
import { onlyFor, withMappings, type MappingOptions } from "./mappings";
import { explainProblem, failOnErrors, print, printJson, warn } from "./print";
import { reviewJson } from "./review-json";
import { reviewText } from "./review-text";
import { reviewUnderlying } from "./review-underlying";

export type ReviewOptions = IndexOptions &
  MappingOptions &
  Partial<Record<(typeof TABLE_INPUTS)[number] | "underlyingMembers", string>> &
  Partial<Record<"volumes" | "join" | "zeroListing" | "cut", string[]>>;

export async function review(index: string, options: ReviewOptions): Promise<void> {
  const { find, own: given } = await rulebookFinder([index], options.rulebook);
  const rulebook = await find(index);
  // A month without a review, or a cut that makes no sense, is refused before any file is read.
  const dates = reviewDates(rulebook, options.review);
  const cut = options.cut && parseCut(assignments("--cut", CUT_KEYS, options.cut), rulebook);

  const { tables, problems } = await readFiles(
    { ...options, declared: declaredBy(...(await Promise.all(given.map(find)))) },
    dates,
  );
  failOnErrors(problems);
  warn(problems.filter(isWorthRepeating).map(explainProblem));

  // The command requires --securities.
  const snapshot = tables as Snapshot;
  const rulingsFor = (rules: Rulebook): Ruling[] =>
    zeroedListings(rules, snapshot, options.zeroListing ?? []);
  const underlying = await reviewUnderlying(rulebook, snapshot, { ...options, find, given, rulingsFor });
  const own = runReview({
    rulebook,
    review: options.review,
    ...engineData(snapshot),
    source: underlying?.source,
    above: underlying?.above,
    rulings: underlying ? [] : rulingsFor(rulebook),
  });
  failOnErrors(blockingProblems(own, snapshot));

  const result = underlying ? { ...own, notTested: underlying.notTested(own.notTested) } : own;
  warn(
    checkData({ snapshot, result }).flatMap(({ suspects }) =>
      suspects.filter(({ material }) => material).map(({ text }) => text),
    ),
  );
  const lines = cut && cutIndex(result.lines, cut, rulebook);
  if (options.json) printJson(reviewJson(result, rulebook, lines));
  else print(reviewText(result, rulebook, lines));
}

/** The first volumes file is unpacked while the other inputs are read. */
async function readFiles(
  options: ReviewOptions,
  dates: ReviewDates,
): Promise<{ tables: Tables; problems: Problem[] }> {
  const paths = (name: InputName): string[] =>
    [options[name] ?? [], (name === "securities" && options.join) || []].flat();
  const { volumes: [first, ...later] = [], ...others } = Object.fromEntries(
    INPUT_NAMES.map((name) => {
      const [own, rest] = [paths(name), INPUT_NAMES.filter((other) => other !== name).flatMap(paths)];
      const mappings = name === "securities" ? options : onlyFor(own, options);
      return [name, withMappings(own, kindOf(name), mappings, rest)];
    }),
  );
  const unpacking = first && gunzipMeanwhile(first.bytes).then((bytes) => ({ ...first, bytes }));
  const { tables, problems } = readInputs(others, dates);
  const traded = readInputs({ volumes: unpacking && [await unpacking, ...later] }, dates);
  return { tables: { ...tables, ...traded.tables }, problems: problems.concat(traded.problems) };
}

function zeroedListings(
  { selection, id: index }: Rulebook,
  { securities }: Snapshot,
  ids: readonly string[],
): Ruling[] {
  return ids.map((id) => {
    const clause = selection.method === "coverage" ? selection.clauses.secondaryListing : undefined;
    const line = securities.rows.find((row) => row.id === id);
    if (clause === undefined)
      throw new Failure(`--zero-listing: the rules of ${index} give no such power`, 2);
    if (!line) throw new Failure(`--zero-listing: ${securities.file} has no line ${id}`);
    if (line.listedIn === line.country)
      throw new Failure(
        `--zero-listing: ${id} is listed in its own country, and rule ${clause} is for secondary listings`,
      );
    return { power: "zero-listing", line: id, clause };
  });
}
