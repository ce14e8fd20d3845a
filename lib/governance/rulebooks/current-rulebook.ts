import type { Queries } from "../../db/database";
import { canonicalJson, sha256 } from "../../ledger/hash";
import type { CalendarDate } from "../../market/calendar-date";
import { withValues } from "../../rulebook/assumed-values";
import { assumedIn, readingsOf } from "../../rulebook/assumptions";
import type { Rulebook } from "../../rulebook/rulebook";
import { Refusal } from "../refusal";
import type { Review } from "../reviews/load-review";
import { OPEN_STATES } from "../reviews/standing";
import type { Workspace } from "../workspace";

type Library = Pick<Workspace, "rulebooks"> & { db: Queries };

/** Later than any change of rules. */
export const END_OF_TIME = "9999-12-31";

/** What a workspace has added to the shipped rulebooks, or changed in them. */
interface Stored {
  own: { id: string; fileName: string; text: string }[];
  /** The last approved change of each index. */
  changes: { indexId: string; toRules: string }[];
  choices: { indexId: string; key: string; reading: string }[];
}

/** Every page lists the indices, so this is one query. Without an `indexId`, it is for all of them. */
async function readStored(db: Queries, on: CalendarDate, indexId: string | null): Promise<Stored> {
  const [row] = await db.$queryRaw<{ stored: string }[]>`SELECT json_build_object(
    'own', ARRAY(SELECT json_build_object('id', id, 'fileName', "fileName", 'text', text) FROM "OwnRulebook"
      WHERE id = coalesce(${indexId}::text, id) ORDER BY id),
    'changes', ARRAY(SELECT DISTINCT ON ("indexId") json_build_object('indexId', "indexId", 'toRules', "toRules")
      FROM "RuleChange" WHERE "indexId" = coalesce(${indexId}::text, "indexId") AND state = 'approved'
      AND "effectiveOn" <= ${on} ORDER BY "indexId", number DESC),
    'choices', ARRAY(SELECT row_to_json(choice) FROM "AssumptionChoice" choice))::text AS stored`;
  return JSON.parse(row?.stored ?? "") as Stored;
}

/** An index's rules on a day: its file or the last approved change, with this workspace's assumptions. */
export async function currentRulebook(
  { db, rulebooks }: Library,
  indexId: string,
  on: CalendarDate = END_OF_TIME,
): Promise<Rulebook> {
  return assemble(rulebooks, await readStored(db, on, indexId), indexId);
}

/** Series by series, with each parent before the indices derived from it, and the workspace's own last. */
export async function everyRulebook({ db, rulebooks }: Library, on = END_OF_TIME): Promise<Rulebook[]> {
  const stored = await readStored(db, on, null);
  const own = stored.own.map(({ id }) => id);
  const order = ({ series, fedBy, name }: Rulebook): string => `${series} ${fedBy?.derived ? 1 : 0} ${name}`;
  const load = (ids: readonly string[]): Rulebook[] => ids.map((id) => assemble(rulebooks, stored, id));
  const shipped = load(rulebooks.ids.filter((id) => !own.includes(id)));
  return [...shipped.sort((a, b) => order(a).localeCompare(order(b), "en")), ...load(own)];
}

function assemble(rulebooks: Library["rulebooks"], stored: Stored, indexId: string): Rulebook {
  // A workspace's own index keeps its id even if a later release ships one of the same name.
  const own = stored.own.find(({ id }) => id === indexId);
  if (!own && !rulebooks.ids.includes(indexId)) throw new Refusal("not-found", "There is no such index.");
  const changed = stored.changes.find((change) => change.indexId === indexId);
  const file = own ? rulebooks.read(own.fileName, own.text) : rulebooks.load(indexId);
  const rulebook = changed ? withLaterSettings(JSON.parse(changed.toRules) as Rulebook, file) : file;
  const choices = stored.choices.filter((choice) => choice.indexId === (rulebook.reviewedWith ?? indexId));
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

/** The rulebook under which an index's reviews are run: its own, or that of the index that it is reviewed with. */
export async function reviewingRulebook(
  workspace: Library,
  indexId: string,
  on?: CalendarDate,
): Promise<Rulebook> {
  const rulebook = await currentRulebook(workspace, indexId, on);
  return rulebook.reviewedWith === undefined
    ? rulebook
    : currentRulebook(workspace, rulebook.reviewedWith, on);
}

export async function hasOutdatedRulebook(workspace: Workspace, review: Review): Promise<boolean> {
  if (!OPEN_STATES.includes(review.state)) return false;
  return (
    sha256(canonicalJson(await currentRulebook(workspace, review.indexId, review.result.dates.effective))) !==
    review.manifest.rulebook
  );
}

/** Approved rules that lack one of these get it from the file, so no change of rules may drop one. */
export const LATER_SETTINGS = ["maintenance", "intraday"] as const;

/** A change of rules that was approved before a kind of setting existed takes that setting from the index's file. */
function withLaterSettings(changed: Rulebook, file: Rulebook): Rulebook {
  const lacking = LATER_SETTINGS.filter((key) => !changed[key] && file[key]);
  if (lacking.length === 0) return changed;
  return {
    ...changed,
    ...Object.fromEntries(lacking.map((key) => [key, file[key]])),
    assumedValues: { ...file.assumedValues, ...changed.assumedValues },
    clauses: { ...changed.clauses, ...file.clauses },
  };
}
