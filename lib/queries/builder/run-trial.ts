import type { TaskTools, Task } from "../../compute/task";
import { correctedLines, type Correction } from "../../engine/corrections";
import type { ReviewInput } from "../../engine/review-input";
import type { ReviewResult } from "../../engine/review-result";
import { areLarge, type FilesByInput } from "../../governance/imports/given-files";
import { readOnce } from "../../governance/imports/read-once";
import { Refusal } from "../../governance/refusal";
import { loadSnapshot } from "../../governance/reviews/load-snapshot";
import type { Inputs } from "../../governance/reviews/manifest";
import { runHistory } from "../../history/run-history";
import { isError } from "../../intake/problem";
import type { CalendarDate, Month } from "../../market/calendar-date";
import { listingOf } from "../../market/facts";
import type { Member } from "../../market/member";
import { lastQuotes, type Rate } from "../../market/quote";
import { declaredBy } from "../../rulebook/columns";
import { reviewDates } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { readInputs, type Tables } from "../../snapshot/snapshot";
import { counted } from "../../wording/format";
import { trialOf, type Trial } from "./trial";

export interface TrialGiven {
  /** The one that is tried, and then those that it is drawn from. */
  rulebooks: [Rulebook, ...Rulebook[]];
  month: Month;
  /** Each takes the place of the stored input of its name. */
  files: FilesByInput;
  stored: Pick<Inputs, "securities" | "fx">;
  corrections: Correction[];
  /** The day of the stored data. */
  asOf?: CalendarDate;
  /** For a currency that no file has a rate for. */
  rates: Rate[];
  members?: Member[];
}

/** One review on one day's prices. It is neither checked nor stored. */
export const runTrial: Task<TrialGiven, Trial> = {
  name: "run-trial",
  lane: "engine",
  isLong: ({ files, stored }) =>
    areLarge(Object.values(files).flat()) || (stored.securities?.rows ?? 0) > 750,
  async run(given, tools) {
    const { rulebooks, month } = given;
    const [rulebook] = rulebooks;
    const tables = await readData(given, tools);
    const { rows = [], columns = [] } = tables.securities ?? {};
    const lines = given.files.securities ? rows : correctedLines(rows, given.corrections);
    // Whatever their dates, they stand for those of the review.
    const quoted = lastQuotes(
      tables.fx?.rows.filter(({ perUsd }) => perUsd) ?? [],
      ({ currency }) => currency,
      given.asOf ?? "9999",
    );
    const rates = [...given.rates.filter(({ currency }) => !quoted.has(currency)), ...quoted.values()].map(
      ({ currency, perUsd }) => ({ currency, perUsd }),
    );
    const data: Partial<ReviewInput> = { securities: { lines, columns }, rates };
    const members = tables.members?.rows ?? given.members;
    let result: ReviewResult | undefined;
    runHistory({
      rulebooks,
      facts: {
        listings: [listingOf(lines, { date: "", knownAt: "", name: "", columns })],
        ...{ listedRates: rates, events: [], prices: [], rates: [], calendars: [] },
      },
      from: month,
      to: reviewDates(rulebook, month).effective,
      dataOf: ({ id }, other) => (other !== month ? null : id === rulebook.id ? { ...data, members } : data),
      onReview(made) {
        if (made.index === rulebook.id) result = made;
      },
    });
    return trialOf(result as ReviewResult, rulebook);
  },
};

/** A stored table has only the columns that its own index declared, so for any other its file is read again. */
async function readData({ rulebooks, files, stored }: TrialGiven, tools: TaskTools): Promise<Tables> {
  const declared = declaredBy(...rulebooks);
  const kept: Tables = stored.securities ? await loadSnapshot(tools, stored) : {};
  const lacking = Object.keys(declared?.columns ?? {}).some(
    (column) => !kept.securities?.columns.includes(column),
  );
  const { name = "", file, readWith = [] } = stored.securities ?? {};
  const again = lacking &&
    file &&
    !files.securities && { name, bytes: await tools.blobs.bytes(file), mapping: readWith[0] };
  const { tables, problems } = readInputs(
    { ...files, ...(again && { securities: again }) },
    undefined,
    declared,
    readOnce,
  );
  const errors = problems.filter(isError);
  if (errors.length > 0)
    throw new Refusal("invalid", `The data has ${counted(errors.length, "problem")}.`, errors);
  return { ...kept, ...tables };
}
