import type { Queries } from "../../db/database";
import { canonicalJson, sha256 } from "../../ledger/hash";
import { withValues } from "../../rulebook/assumed-values";
import { assumedIn, readingsOf } from "../../rulebook/assumptions";
import type { Rulebook } from "../../rulebook/rulebook";
import { Refusal } from "../refusal";
import type { Review } from "../reviews/load-review";
import { OPEN_STATES } from "../reviews/standing";
import type { Workspace } from "../workspace";

type Library = Pick<Workspace, "rulebooks"> & { db: Queries };

/** The rules that a review opened now would use: the index's file, with this workspace's assumptions. */
export async function currentRulebook({ db, rulebooks }: Library, indexId: string): Promise<Rulebook> {
  // A workspace's own index keeps its id even if a later release ships one of the same name.
  const own = await db.ownRulebook.findUnique({ where: { id: indexId } });
  if (!own && !rulebooks.ids.includes(indexId)) throw new Refusal("not-found", "There is no such index.");
  const rulebook = own ? rulebooks.read(own.fileName, own.text) : rulebooks.load(indexId);

  const choices = await db.assumptionChoice.findMany({
    where: { indexId: rulebook.reviewedWith ?? indexId },
  });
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

/** Series by series, with each parent before the indices derived from it, and the workspace's own last. */
export async function everyRulebook(workspace: Library): Promise<Rulebook[]> {
  const own = (await workspace.db.ownRulebook.findMany({ select: { id: true }, orderBy: { id: "asc" } })).map(
    ({ id }) => id,
  );
  const order = ({ series, fedBy, name }: Rulebook): string => `${series} ${fedBy?.derived ? 1 : 0} ${name}`;
  const load = (ids: readonly string[]): Promise<Rulebook[]> =>
    Promise.all(ids.map((id) => currentRulebook(workspace, id)));
  const shipped = await load(workspace.rulebooks.ids.filter((id) => !own.includes(id)));
  return [...shipped.sort((a, b) => order(a).localeCompare(order(b), "en")), ...(await load(own))];
}

/** The rulebook under which an index's reviews are run: its own, or that of the index that it is reviewed with. */
export async function reviewingRulebook(workspace: Library, indexId: string): Promise<Rulebook> {
  const rulebook = await currentRulebook(workspace, indexId);
  return rulebook.reviewedWith === undefined ? rulebook : currentRulebook(workspace, rulebook.reviewedWith);
}

export async function hasOutdatedRulebook(workspace: Workspace, review: Review): Promise<boolean> {
  if (!OPEN_STATES.includes(review.state)) return false;
  return sha256(canonicalJson(await currentRulebook(workspace, review.indexId))) !== review.manifest.rulebook;
}
