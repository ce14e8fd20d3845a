import type { BuiltFile } from "../../exports/review-files";
import type { Context } from "../../governance/command";
import { readCommittee, seriesOf, whyNotManage, type Committee } from "../../governance/committees/committee";
import type { Motion } from "../../governance/committees/motion";
import { currentMotions } from "../../governance/committees/subjects";
import { compareOpenings } from "../../governance/openings/compare-openings";
import { whyNotOpen } from "../../governance/openings/policy";
import { openingSubject, releasedOpening } from "../../governance/openings/stored-opening";
import { Refusal } from "../../governance/refusal";
import { admits } from "../../governance/reviews/embargo";
import { reviewingRulebook } from "../../governance/rulebooks/current-rulebook";
import type { Opening } from "../../history/opening";
import type { Rulebook } from "../../rulebook/rulebook";

export interface ShownOpening {
  hash: string;
  opening: Opening;
  motion: Motion;
}

export interface OpeningView {
  /** The index with which this one is reviewed and brought in, which is usually itself. */
  family: Rulebook;
  committee: Committee;
  inForce: ShownOpening | null;
  /** The last that was put to the committee since, for someone who may see it. */
  proposed: (ShownOpening & { changes: string[] }) | null;
  /** Why the index cannot be brought in at all. */
  obstacle: string | null;
  whyNotManage: string | null;
}

export async function openingView(context: Context, indexId: string): Promise<OpeningView> {
  const { workspace, actor } = context;
  const { db, blobs } = workspace;
  const family = await reviewingRulebook(workspace, indexId);
  const committee = await readCommittee(db, seriesOf(family));
  const released = await releasedOpening(db, family.id);
  const shown = async (subjectId: string): Promise<ShownOpening | null> => {
    const [motion] = await currentMotions(workspace, { subjectId });
    return motion ? { hash: motion.hash, motion, opening: await blobs.json<Opening>(motion.hash) } : null;
  };
  const inForce = released && (await shown(openingSubject(family.id, { releases: released.releases - 1 })));
  const subjectId = openingSubject(family.id, released);
  const next = await shown(subjectId);
  const seen = next && (await admits(context, { committee, subjectId, hash: next.hash }, "Read the opening"));
  return {
    family,
    committee,
    inForce,
    proposed: seen
      ? { ...next, changes: inForce ? compareOpenings(inForce.opening, next.opening) : [] }
      : null,
    obstacle: await whyNotOpen(db, { indexId: family.id, month: "" }),
    whyNotManage: whyNotManage(committee, actor),
  };
}

/** One of the files that an opening was read from, exactly as it was uploaded. */
export async function openingFile(
  context: Context,
  indexId: string,
  { hash, kind }: Record<string, string | undefined>,
): Promise<BuiltFile> {
  const { inForce, proposed } = await openingView(context, indexId);
  const file = [inForce, proposed]
    .find((shown) => shown?.hash === hash)
    ?.opening.files.find((own) => own.kind === kind);
  if (!file) throw new Refusal("not-found", "The opening has no such file.");
  return { name: file.name, bytes: await context.workspace.blobs.bytes(file.hash) };
}
