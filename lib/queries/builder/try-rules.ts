import { z } from "zod";
import { rulingsOf } from "../../engine/rulings";
import type { Context } from "../../governance/command";
import { ratesOn } from "../../governance/daily-data/closes-on";
import { identifier } from "../../governance/fields";
import { filesByInput, GivenFiles } from "../../governance/imports/given-files";
import { perform } from "../../governance/perform";
import { Refusal } from "../../governance/refusal";
import { loadRevision } from "../../governance/reviews/load-review";
import { departuresIn } from "../../governance/reviews/manifest";
import { latestRelease } from "../../governance/reviews/releases";
import { storeInputs } from "../../governance/reviews/store-inputs";
import { signedBy } from "../../governance/reviews/store-revision";
import { currentRulebook, reviewingRulebook } from "../../governance/rulebooks/current-rulebook";
import { editedRules } from "../../governance/rulebooks/edited-rules";
import { DRAFT_RULES, rulesText } from "../../governance/rulebooks/own-index";
import { checkRules } from "../../governance/rulebooks/read-rules";
import type { Workspace } from "../../governance/workspace";
import type { Problem } from "../../intake/problem";
import { dateOf } from "../../market/calendar-date";
import type { Rate } from "../../market/quote";
import { reviewDates, upcomingReview, type ReviewDates } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Mistake } from "../../rulebook/rulebook-error";
import { describeIndex } from "../../wording/explain-rulebook";
import { membershipOn } from "../indices/membership";
import { MARKET_DATA } from "./builder-choices";
import { runTrial } from "./run-trial";
import type { Trial } from "./trial";

export const TrialRequest = GivenFiles.extend({
  text: rulesText,
  /** The index whose rules these would replace. Its members are the starting point. */
  changes: identifier.optional(),
  /** The index whose last release lends its data, or `MARKET_DATA`. */
  data: identifier.optional(),
});

export interface Tried {
  mistakes: Mistake[];
  /** Set if there are none. */
  rules?: Pick<Rulebook, "name" | "clauses"> & { summary: string; next: ReviewDates };
  trial?: Trial;
  /** Why sound rules could not be tried. */
  obstacle?: { message: string; problems: readonly Problem[] };
}

/** Checks some rules and runs them on public or uploaded data. Nothing is stored. */
export async function tryRules(context: Context, request: z.output<typeof TrialRequest>): Promise<Tried> {
  const { workspace } = context;
  const { rulebook: read, mistakes } = await checkRules(context, DRAFT_RULES, request.text);
  if (!read) return { mistakes };
  const today = dateOf(workspace.now());
  const month = upcomingReview(read, today);
  const rules = {
    name: read.name,
    clauses: read.clauses,
    summary: describeIndex(read),
    next: reviewDates(read, month),
  };
  try {
    const rulebook = request.changes
      ? editedRules(await reviewingRulebook(workspace, request.changes, "latest"), read)
      : read;
    rules.clauses = rulebook.clauses;
    const files = filesByInput(request);
    const release = request.data && (await latestRelease(workspace.db, request.data));
    const lent = release ? await loadRevision(workspace, release.revisionHash) : null;
    const wanted = request.data === MARKET_DATA ? (["securities", "fx"] as const) : [];
    const loaded = await storeInputs(
      context,
      rulebook,
      month,
      wanted,
      signedBy(context.actor, workspace.now()),
    );
    const { securities, fx } = lent?.manifest.inputs ?? loaded.inputs;
    if (!securities && !files.securities) return { mistakes, rules };

    const held = request.changes && (await membershipOn(workspace, rulebook.id));
    const trial = await perform(
      context,
      runTrial,
      {
        rulebooks: [rulebook, ...(await drawnFrom(workspace, rulebook))],
        month,
        files,
        stored: { securities, fx },
        corrections: lent ? rulingsOf(departuresIn(lent.manifest.decisions), "correct-data") : [],
        asOf: lent?.result.dates.cutOff,
        rates: await latestRates(workspace),
        members: held
          ? held.lines.map(({ id, company, segment, investability }) => ({
              id,
              company,
              segment,
              investability,
            }))
          : undefined,
      },
      loaded.blobs,
    );
    return { mistakes, rules, trial };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { mistakes, rules, obstacle: { message: error.message, problems: error.problems } };
  }
}

/** The rungs above an index, and any index that it cannot be reviewed without. They are tried on the same data. */
async function drawnFrom(workspace: Workspace, rulebook: Rulebook): Promise<Rulebook[]> {
  const family = [rulebook];
  for (const { below, fedBy } of family) {
    const isNeeded = fedBy && (fedBy.derived === true || !workspace.rulebooks.ids.includes(fedBy.index));
    for (const id of [below?.index, isNeeded ? fedBy.index : undefined])
      if (id && !family.some((other) => other.id === id)) family.push(await currentRulebook(workspace, id));
  }
  return family.slice(1);
}

async function latestRates(workspace: Workspace): Promise<Rate[]> {
  const rate = await ratesOn(workspace, dateOf(workspace.now()));
  return Intl.supportedValuesOf("currency").flatMap((currency) => {
    const perUsd = rate(currency)?.value;
    return perUsd ? { currency, perUsd } : [];
  });
}
