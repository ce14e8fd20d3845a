import type { Queries } from "../../db/database";
import type { CalendarDate } from "../../market/calendar-date";
import type { TimeZone } from "../../market/time-zone";
import { withValues } from "../../rulebook/assumed-values";
import { assumedIn, readingsOf } from "../../rulebook/assumptions";
import { otherWeightings } from "../../rulebook/companions";
import type { RuleVersions } from "../../rulebook/rule-versions";
import type { Rulebook } from "../../rulebook/rulebook";
import type { RulebookLibrary } from "../../rulebook/rulebook-library";
import { seriesZone } from "../../rulebook/series-zone";
import { seriesOf } from "../committees/committee";
import { Refusal } from "../refusal";

/** The shipped rulebooks, and what a workspace has added to them or changed in them. */
export interface StoredRules {
  library: RulebookLibrary;
  own: { id: string; fileName: string; text: string }[];
  /** The approved ones, in order. */
  changes: { indexId: string; effectiveOn: CalendarDate; toRules: string }[];
  choices: { indexId: string; key: string; reading: string }[];
  hidden: string[];
}

/** Every page lists the indices, so this is one query. With an `indexId`, it leaves out the changes of those that do not name it. */
export async function readStoredRules(
  { db, rulebooks: library }: { db: Queries; rulebooks: RulebookLibrary },
  indexId: string | null,
): Promise<StoredRules> {
  const isShipped = indexId !== null && library.ids.includes(indexId);
  const reviewedWith = (isShipped && library.load(indexId).reviewedWith) || null;
  const [row] = await db.$queryRaw<{ stored: string }[]>`SELECT json_build_object(
    'own', ARRAY(SELECT json_build_object('id', id, 'fileName', "fileName", 'text', text) FROM "OwnRulebook" ORDER BY id),
    'changes', ARRAY(SELECT json_build_object('indexId', "indexId", 'effectiveOn', "effectiveOn", 'toRules', "toRules")
      FROM "RuleChange" WHERE ("indexId" IN (coalesce(${indexId}::text, "indexId"), ${reviewedWith}::text)
        OR (NOT ${isShipped}::boolean AND "indexId" IN (SELECT id FROM "OwnRulebook" WHERE strpos(text, ${indexId}::text) > 0)))
      AND state = 'approved' ORDER BY number),
    'hidden', ARRAY(SELECT "indexId" FROM "HiddenIndex"),
    'choices', ARRAY(SELECT row_to_json(choice) FROM "AssumptionChoice" choice))::text AS stored`;
  return { library, ...(JSON.parse(row?.stored ?? "") as Omit<StoredRules, "library">) };
}

/** Series by series, with each parent before the indices derived from it, and the workspace's own last. */
export function everyFile(stored: StoredRules): Rulebook[] {
  const own = stored.own.map(({ id }) => id);
  const order = ({ series, fedBy, name }: Rulebook): string => `${series} ${fedBy?.derived ? 1 : 0} ${name}`;
  const load = (ids: readonly string[]): Rulebook[] => ids.map((id) => fileOf(stored, id));
  const shipped = load(stored.library.ids.filter((id) => !own.includes(id)));
  return [
    ...shipped.sort((a, b) => order(a).localeCompare(order(b), "en")),
    ...load(own).flatMap((file) => [file, ...otherWeightings(file)]),
  ];
}

export function fileOf({ library, own }: StoredRules, indexId: string): Rulebook {
  // A workspace's own index keeps its id even if a later release ships one of the same name.
  const written = own.find(({ id }) => id === indexId);
  if (written) return library.reopen(written.fileName, written.text, own);
  const companion = own
    .filter(({ text }) => text.includes(indexId))
    .flatMap(({ fileName, text }) => otherWeightings(library.reopen(fileName, text, own)))
    .find(({ id }) => id === indexId);
  if (companion) return companion;
  if (!library.ids.includes(indexId)) throw new Refusal("not-found", "There is no such index.");
  return library.load(indexId);
}

/** It comes from the files, because no change of rules can alter it. */
export function zoneOfFile(stored: StoredRules, file: Rulebook): TimeZone {
  return file.zone ?? seriesZone(everyFile(stored).filter((other) => seriesOf(other) === seriesOf(file)));
}

export function versionsOf({ changes }: StoredRules, file: Rulebook): RuleVersions {
  const own = changes.filter(({ indexId }) => indexId === (file.reviewedWith ?? file.id));
  return {
    first: file,
    changes: own.map(({ effectiveOn, toRules }) => {
      const changed = JSON.parse(toRules) as Rulebook;
      return {
        effectiveOn,
        rulebook: file.reviewedWith ? withSharedSettings(file, changed) : withLaterSettings(changed, file),
      };
    }),
  };
}

export function withAssumptions(stored: StoredRules, rulebook: Rulebook): Rulebook {
  const choices = stored.choices.filter(({ indexId }) => indexId === (rulebook.reviewedWith ?? rulebook.id));
  const chosen = assumedIn(rulebook.assumptions).flatMap((key) => {
    const reading = choices.find((choice) => choice.key === key)?.reading;
    return reading !== undefined && Object.hasOwn(readingsOf(key), reading) ? [[key, reading] as const] : [];
  });
  const values = choices
    .filter(({ key }) => Object.hasOwn(rulebook.assumedValues ?? {}, key))
    .map(({ key, reading }) => [key, reading] as const);
  return {
    ...(values.length > 0 ? withValues(rulebook, values) : rulebook),
    assumptions: { ...rulebook.assumptions, ...Object.fromEntries(chosen) },
  };
}

/** An index that is reviewed with another has that other's dates and members, whatever its own file says. */
function withSharedSettings(file: Rulebook, changed: Rulebook): Rulebook {
  const companion = otherWeightings(changed).find(({ id }) => id === file.id);
  if (companion) return companion;
  const { calendar, classification, screens, selection, retired } = changed;
  return {
    ...file,
    retired,
    calendar,
    classification,
    screens,
    selection,
    clauses: { ...file.clauses, ...changed.clauses },
  };
}

/** Approved rules that lack one of these get it from the file, so no change of rules may drop one. */
export const LATER_SETTINGS = ["maintenance", "intraday"] as const;

/** A change of rules that was approved before a kind of setting existed takes that setting from the index's file. */
function withLaterSettings(stored: Rulebook, file: Rulebook): Rulebook {
  const changed = withLaterMaintenance(stored, file);
  const lacking = LATER_SETTINGS.filter((key) => !changed[key] && file[key]);
  if (lacking.length === 0) return changed;
  return {
    ...changed,
    ...Object.fromEntries(lacking.map((key) => [key, file[key]])),
    assumedValues: { ...file.assumedValues, ...changed.assumedValues },
    clauses: { ...changed.clauses, ...file.clauses },
  };
}

function withLaterMaintenance(changed: Rulebook, { maintenance: now }: Rulebook): Rulebook {
  const { shares, spinOff } = changed.maintenance ?? {};
  const [atReview, retestMonths] = [now?.shares?.atReview, now?.spinOff?.retestMonths];
  const added = {
    ...(shares && atReview && shares.atReview === undefined && { shares: { ...shares, atReview } }),
    ...(spinOff && retestMonths && !spinOff.retestMonths && { spinOff: { ...spinOff, retestMonths } }),
  };
  return Object.keys(added).length > 0
    ? { ...changed, maintenance: { ...changed.maintenance, ...added } }
    : changed;
}
