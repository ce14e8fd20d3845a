import { LRUCache } from "lru-cache";
import type { TaskTools, Task } from "../../compute/task";
import type { Override, Ruling } from "../../engine/review-input";
import type { ReviewResult } from "../../engine/review-result";
import { concludeReview, type Conclude } from "../../engine/run-review";
import { screenReview } from "../../engine/screen-review";
import { openingTitle, type Opening } from "../../history/opening";
import type { PackedBlob } from "../../ledger/blobs";
import { canonicalJson, sha256 } from "../../ledger/hash";
import type { Month } from "../../market/calendar-date";
import type { TradingCalendar } from "../../market/trading-calendar";
import type { ReviewDates } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { blockingProblems } from "../../snapshot/blocking-problems";
import { checkData } from "../../snapshot/checks/check-data";
import type { CheckedReview } from "../../snapshot/checks/checked-review";
import { engineData, type Snapshot } from "../../snapshot/snapshot";
import { counted } from "../../wording/format";
import { Refusal } from "../refusal";
import { loadSnapshot } from "./load-snapshot";
import type { Inputs, Manifest } from "./manifest";
import { packAgainst, packWhole, type Whole } from "./stored-result";

/** Everything that a stored result depends on, with the bulk of it named by hash. */
export interface Question {
  rulebook: Rulebook;
  month: Month;
  inputs: Inputs;
  overrides: readonly Override[];
  rulings: readonly Ruling[];
  /** The result without decisions, if one is stored for these rules and inputs. */
  rulesOnly?: string;
  /** The index's last release, and the markets' calendars, which the data is checked against. */
  /** What its data is checked against: the last release's or, by its hash, the opening. */
  previous:
    { inputs: Inputs; dates: ReviewDates; corrections: readonly Ruling[] } | { opening: string } | null;
  calendars: readonly TradingCalendar[];
}

type Basis = Pick<Question, "rulebook" | "month" | "inputs" | "overrides" | "rulings">;

export interface Computed extends Pick<Manifest, "result" | "rulesOnly"> {
  blobs: PackedBlob[];
}

export function isLargeReview({ inputs: { securities, volumes } }: { inputs: Inputs }): boolean {
  return (securities?.rows ?? 0) > 1500 || (volumes?.rows ?? 0) > 300_000;
}

// All three are keyed by content, so they hold for any workspace.
const answers = new LRUCache<string, Computed>({ max: 4 });
let lastScreening: { key: string; conclude: Conclude } | undefined;
let lastWhole: Whole | undefined;

export const runEngine: Task<Question, Computed> = {
  name: "run-engine",
  lane: "engine",
  isLong: isLargeReview,
  async run(question, tools) {
    const key = sha256(JSON.stringify(question));
    const computed = answers.get(key) ?? (await answer(question, tools));
    answers.set(key, computed);
    return computed;
  },
};

/** Does ahead of time what the next decision on a review would otherwise wait for. */
export const warmEngine: Task<Basis & { rulesOnly: string }, void> = {
  name: "warm-engine",
  lane: "engine",
  isLong: isLargeReview,
  async run(basis, tools) {
    if (lastScreening?.key === screeningKey(basis)) return;
    review(basis, await loadSnapshot(tools, basis.inputs), tools);
    lastWhole = await wholeResult(tools, basis.rulesOnly);
  },
};

export async function wholeResult({ blobs }: TaskTools, hash: string): Promise<Whole> {
  return lastWhole?.hash === hash ? lastWhole : { hash, result: await blobs.json<ReviewResult>(hash) };
}

async function answer(question: Question, tools: TaskTools): Promise<Computed> {
  const { overrides, rulings, rulesOnly } = question;
  const snapshot = await loadSnapshot(tools, question.inputs);
  const result = await checked(review(question, snapshot, tools), snapshot, question, tools);
  const decided = overrides.length + rulings.length > 0;

  const blobs: PackedBlob[] = [];
  const keepWhole = (whole: ReviewResult): Whole => {
    tools.report("Packing the result");
    const blob = packWhole(whole);
    blobs.push(blob);
    return (lastWhole = { hash: blob.hash, result: whole });
  };
  // The result without decisions is only ever shown for comparison, so it is not refused: a company that was forced
  // out may well have no capping price, and its cut-off price then stands in.
  const base = rulesOnly
    ? await wholeResult(tools, rulesOnly)
    : keepWhole(decided ? review({ ...question, overrides: [], rulings: [] }, snapshot, tools) : result);

  const patch = packAgainst(base, result);
  if (patch && decided) return { result: patch.hash, rulesOnly: base.hash, blobs: [...blobs, patch] };
  const { hash } = patch ? keepWhole(result) : base;
  return { result: hash, rulesOnly: hash, blobs };
}

function screeningKey({ rulebook, month, inputs, rulings }: Basis): string {
  const tables = Object.entries(inputs).flatMap(([name, input]) => (input ? `${name} ${input.table}` : []));
  return sha256(canonicalJson([rulebook, month, tables.sort(), rulings]));
}

/** No override changes a screening, so the last one serves until the rules, the data or the rulings change. */
function review(basis: Basis, snapshot: Snapshot, { report }: TaskTools): ReviewResult {
  const { rulebook, month, rulings, overrides } = basis;
  const key = screeningKey(basis);
  if (lastScreening?.key !== key) {
    report(`Screening ${counted(snapshot.securities.rows.length, "line")}`);
    lastScreening = undefined;
    const screened = screenReview({ rulebook, review: month, ...engineData(snapshot), rulings });
    lastScreening = { key, conclude: concludeReview(screened) };
  }
  report("Selecting and weighting");
  return lastScreening.conclude(overrides);
}

/** Adds the doubts about a result's data. They are stored with it, so the committee's vote covers what it was shown. */
async function checked(
  result: ReviewResult,
  snapshot: Snapshot,
  { rulings, previous: last, calendars }: Question,
  tools: TaskTools,
): Promise<ReviewResult> {
  const problems = blockingProblems(result, snapshot);
  if (problems.length > 0)
    throw new Refusal(
      "invalid",
      `The review cannot run: ${counted(problems.length, "problem")}. Nothing was changed.`,
      problems,
    );
  const previous = !last
    ? undefined
    : "opening" in last
      ? asPrevious(await tools.blobs.json<Opening>(last.opening))
      : { ...last, ...(await loadSnapshot(tools, last.inputs)) };
  const checks = checkData({ snapshot, result, rulings, previous, calendars });
  return checks.length > 0 ? { ...result, checks } : result;
}

function asPrevious({ date, securities, rates }: Opening): CheckedReview["previous"] {
  const table = { file: openingTitle(date), columns: [], ignored: [], rowNumbers: [] };
  return {
    securities: { ...table, rows: [...securities.lines] },
    fx: { ...table, rows: rates },
    dates: { cutOff: date, capping: null, lastClose: date, effective: date },
  };
}
