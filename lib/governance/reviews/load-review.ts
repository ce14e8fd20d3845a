import type { Queries } from "../../db/database";
import type { ReviewResult } from "../../engine/review-result";
import type { CalendarDate } from "../../market/calendar-date";
import { dateIn, type TimeZone } from "../../market/time-zone";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Question } from "../committees/question";
import { tally, type Tally } from "../committees/tally";
import { laterRulesOf, whyRulesReplaced, type LaterRules } from "../rulebooks/later-rules";
import { zoneOfIndex } from "../rulebooks/today";
import type { Workspace } from "../workspace";
import type { Manifest } from "./manifest";
import { whyStale, type Release } from "./releases";
import { reviewQuestion } from "./review-question";
import { stageOf, type Stage } from "./stage";
import { asPublished, OPEN_STATES, readStanding, type Publication, type Standing } from "./standing";
import { loadResult } from "./stored-result";
import type { Revision } from "./revision";

export interface Review extends Standing, Revision {
  stage: Stage;
  question: Question;
  tally: Tally;
  /** Its series' zone, and the day that it is there. */
  zone: TimeZone;
  today: CalendarDate;
  /** Why an open review must be computed again before it can go any further. */
  stale: string | null;
  /** Set for an open review whose rules have been replaced for its date. */
  laterRules: LaterRules | null;
}

export async function loadRevision({ blobs }: Pick<Workspace, "blobs">, hash: string): Promise<Revision> {
  const manifest = await blobs.json<Manifest>(hash);
  return {
    manifest,
    rulebook: await blobs.json<Rulebook>(manifest.rulebook),
    result: await loadResult(blobs, manifest.result),
    rulesOnly: await blobs.json<ReviewResult>(manifest.rulesOnly),
  };
}

/**
 * A review at its current revision, as stored: the engine is not run to show one. This heeds no embargo, so
 * anything that a person will see must come through `readReview`.
 */
export async function loadReview(workspace: Workspace, id: string): Promise<Review> {
  const standing = await readStanding(workspace.db, id);
  const revision = await loadRevision(workspace, standing.revisionHash);
  return assemble(workspace.db, standing, revision, await clockOf(workspace, revision));
}

async function clockOf(
  workspace: Workspace,
  { rulebook }: Revision,
): Promise<Pick<Review, "zone" | "today">> {
  const zone = rulebook.zone ?? (await zoneOfIndex(workspace, rulebook.id));
  return { zone, today: dateIn(zone, workspace.now()) };
}

export async function loadPublished(
  workspace: Workspace,
  standing: Standing,
  publication: Publication,
): Promise<Review> {
  const published = asPublished(standing, publication);
  const revision = await loadRevision(workspace, publication.revisionHash);
  const question = reviewQuestion(published, revision, null);
  const { zone, today } = await clockOf(workspace, revision);
  return {
    ...published,
    ...revision,
    zone,
    today,
    stale: null,
    laterRules: null,
    question,
    tally: tally(question),
    stage: stageOf(published, revision.result.dates.effective, today),
  };
}

/** The revision of a review that is in force, whatever amendment may be under way. */
export async function loadRelease(workspace: Workspace, { id, revisionHash }: Release): Promise<Review> {
  const standing = await readStanding(workspace.db, id);
  return loadPublished(
    workspace,
    standing,
    standing.publications.findLast((publication) => publication.revisionHash === revisionHash) as Publication,
  );
}

/** Whether a submitted review is approved follows from its votes as they count now, not from a stored state. */
export async function assemble(
  db: Queries,
  stored: Standing,
  { manifest, rulebook, result, rulesOnly }: Revision,
  { zone, today }: Pick<Review, "zone" | "today">,
): Promise<Review> {
  const revision = { manifest, rulebook, result, rulesOnly };
  const open = OPEN_STATES.includes(stored.state);
  const stale = open ? await whyStale(db, revision) : null;
  const laterRules = open ? await laterRulesOf(db, revision) : null;
  const question = reviewQuestion(
    stored,
    revision,
    stale ? `${stale} An index manager must bring it up to date first.` : whyRulesReplaced(laterRules),
  );
  const votes = tally(question);
  const standing: Standing =
    open && stored.submission ? { ...stored, state: votes.met ? "approved" : "in-committee" } : stored;
  return {
    ...standing,
    ...revision,
    zone,
    today,
    question,
    tally: votes,
    stage: stageOf(standing, result.dates.effective, today),
    stale,
    laterRules,
  };
}
