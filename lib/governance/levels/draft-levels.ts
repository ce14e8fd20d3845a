import { ENGINE_VERSION } from "../../engine/review-result";
import { addDays, type CalendarDate } from "../../market/calendar-date";
import { retiredFrom } from "../../rulebook/rule-versions";
import { upgradeName, whyRestated } from "../../wording/explain-upgrade";
import { day } from "../../wording/format";
import { derive, performOnce } from "../derive";
import { Refusal } from "../refusal";
import { ruleVersions } from "../rulebooks/current-rulebook";
import { todayOfIndex } from "../rulebooks/today";
import type { Workspace } from "../workspace";
import { calculateDraft, continueDraft, noLevels, type Calculated } from "./calculate-draft";
import { currentInputs, DEFAULT_BASE } from "./level-inputs";
import { latestPublication, type LevelPublication } from "./publications";
import type { CurrentInputs } from "./pinned-inputs";
import { isLongHistory, sourcesOf } from "./level-sources";
import type { Resume, Sources } from "./sources";
import { findResume } from "./resume";
import { upgradeOfLevels, type LevelUpgrade } from "./upgrade-of-levels";

const YOUNG_MONTHS = 4;

/** The levels that the inputs give now, set against those that were published. Nothing of it is on the record. */
export interface Draft extends Calculated {
  indexId: string;
  base: number;
  last: LevelPublication | null;
  inputs: CurrentInputs;
  /** The stored state that it went on from. */
  resume?: Resume;
  /** Set if an upgrade is among the causes of `restated`. */
  upgrade: LevelUpgrade | null;
}

export interface DraftOptions {
  /** By default today. */
  through?: CalendarDate;
  /** For a first publication. */
  base?: number;
  from?: CalendarDate;
}

export async function draftLevels(
  workspace: Workspace,
  indexId: string,
  options: DraftOptions = {},
): Promise<Draft> {
  const last = await latestPublication(workspace.db, indexId);
  const inputs = await currentInputs(workspace, indexId);
  const { base = DEFAULT_BASE, from } = last ?? options;
  const today = await todayOfIndex(workspace, indexId);
  const retired = retiredFrom(await ruleVersions(workspace, indexId));
  const [wanted = today] = [today, options.through, retired && addDays(retired, -1)]
    .flatMap((date) => date ?? [])
    .sort();
  const until = last && last.through > wanted ? last.through : wanted;

  const about = { indexId, base, last, inputs, upgrade: null };
  const { first } = inputs;
  if (!first) return { ...about, ...noLevels("No review of it has been released.") };
  if (first.opening && (options.base ?? options.from) !== undefined)
    throw new Refusal(
      "invalid",
      `It was brought in, so its levels go on from those of ${day(first.effective)}.`,
    );
  if (first.effective > today)
    return { ...about, ...noLevels(`Its first review takes effect on ${day(first.effective)}.`) };
  const sources = await sourcesOf(
    workspace,
    { engine: ENGINE_VERSION, inputsHash: inputs.hash, base, from },
    inputs.pinned,
  );
  const published = last && { seriesHash: last.seriesHash, through: last.through };
  const resume = last
    ? await findResume({ ...workspace, blobs: workspace.blobs.including(inputs.blobs) }, last, sources)
    : undefined;
  const given = { sources: { ...sources, resume }, published, until };
  const continued =
    (resume ?? isYoung(sources)) ? await performOnce(workspace, continueDraft, given, inputs.blobs) : null;
  const calculated =
    continued ?? (await derive(workspace, calculateDraft, { ...given, sources }, inputs.blobs));
  const draft = { ...about, ...calculated, resume: continued ? resume : undefined };
  if (!last || (!draft.obstacle && draft.restated.dates.length === 0)) return draft;
  const upgrade = await upgradeOfLevels(workspace, last, inputs, sources);
  // An upgrade that restates no day is one under which the published days cannot be calculated at all.
  return draft.obstacle && upgrade?.dates.length === 0
    ? { ...draft, obstacle: `${draft.obstacle} That comes from the ${upgradeName(upgrade)}.` }
    : { ...draft, upgrade };
}

/** A large index in its first months has no stored state yet, and needs none. */
function isYoung(sources: Sources): boolean {
  return isLongHistory({ sources }) && Object.keys(sources.daily.prices).length <= YOUNG_MONTHS;
}

export function whyNotPublish({ obstacle, restated, upgrade, last }: Draft): string | null {
  if (obstacle) return obstacle;
  if (restated.dates[0]) return `${whyRestated(restated.dates[0], upgrade)} They must be recalculated first.`;
  return last && restated.added === 0
    ? `Its levels are published up to ${day(last.through)}, and there are no more.`
    : null;
}
