import { strToU8 } from "fflate";
import type { BuiltFile } from "../exports/review-files";
import { standingVotes } from "../governance/committees/tally";
import { derive } from "../governance/derive";
import { QUORUM } from "../governance/limits";
import type { Review } from "../governance/reviews/load-review";
import { INDICATIVE, ON_REQUEST } from "../governance/reviews/file-prefixes";
import type { Publication } from "../governance/reviews/standing";
import type { Workspace } from "../governance/workspace";
import { storedSize } from "../ledger/blobs";
import { canonicalJson, sha256 } from "../ledger/hash";
import { readDetails } from "../ledger/read-details";
import {
  DECISIONS,
  LOG,
  REVISION,
  RULEBOOK,
  safeName,
  tablePath,
  VOTES,
  type PackManifest,
} from "./pack-format";
import { zipPack, type PackFile } from "./zip-pack";

/** Everything behind one published revision, in one zip that can be checked with no server. */
export async function buildPack(
  workspace: Workspace,
  review: Review,
  publication: Publication,
): Promise<BuiltFile> {
  const { db, notary } = workspace;
  const { id, manifest, revisionHash } = review;
  const indicative = publication.kind === "announcement";
  const files: PackFile[] = [];
  const addBlob = (path: string, hash: string): unknown => files.push({ path, hash });
  const addJson = (path: string, value: object): void => {
    const text = `${JSON.stringify(value, null, 1)}\n`;
    files.push({ path, hash: sha256(text), text });
  };

  addBlob(REVISION, revisionHash);
  addBlob(RULEBOOK, manifest.rulebook);
  for (const [input, { name, file, table }] of Object.entries(manifest.inputs)) {
    addBlob(tablePath(input), table);
    if (file) addBlob(`inputs/${input}/${safeName(name)}`, file);
  }
  for (const { file, hash } of await db.releasedFile.findMany({
    where: { revisionHash },
    orderBy: { file: "asc" },
  })) {
    if (!file.startsWith(ON_REQUEST) && file.startsWith(INDICATIVE) === indicative)
      addBlob(`released/${file.replace(INDICATIVE, "")}`, hash);
  }

  const until = { lte: new Date(publication.at) };
  const entries = await db.ledgerEntry.findMany({
    where: { reviewId: id, seq: { lte: publication.throughSeq } },
    orderBy: { seq: "asc" },
  });
  const [logged] = entries.slice(-1).map(readDetails);
  const published = logged?.action === "release-review" || logged?.action === "announce-review";
  const quorum = (published ? logged.details.quorum : undefined) ?? QUORUM;
  const preparers = await db.revision.findMany({
    where: { reviewId: id, number: { lte: manifest.number } },
    orderBy: { number: "asc" },
    distinct: ["authorId"],
  });
  const submissions = review.submissions.slice(
    0,
    review.submissions.findIndex((submission) => submission.id === publication.submissionId) + 1,
  );
  addJson(LOG, {
    entries,
    checkpoint: await db.checkpoint.findFirst({
      where: { seq: { gte: publication.throughSeq } },
      orderBy: { seq: "asc" },
    }),
  });
  addJson(VOTES, {
    quorum,
    approvedBy: publication.approvedBy,
    preparers: [
      ...new Set([...preparers.map(({ authorId }) => authorId), ...submissions.map(({ by }) => by.id)]),
    ],
    submissions: submissions.map(({ id: motionId, by, note, at, hash, basis, votes }) => {
      const cast = votes
        .filter((vote) => vote.at <= publication.at)
        .map((vote) => ({ ...vote, choice: vote.choice === "reject" ? "send-back" : vote.choice }));
      const standing = standingVotes(cast);
      return {
        ...{ id: motionId, by, note, at, revisionHash: hash, basisId: basis?.id ?? null },
        votes: standing,
        changedVotes: cast.filter((vote) => !standing.includes(vote)),
      };
    }),
    conflicts: review.conflicts.filter(({ at }) => at <= publication.at),
  });
  addJson(DECISIONS, manifest.decisions);
  addJson(
    "notices.json",
    await db.notice.findMany({ where: { reviewId: id, publishedAt: until }, orderBy: { createdAt: "asc" } }),
  );
  for (const remark of await db.remark.findMany({
    where: { reviewId: id, at: until },
    orderBy: { id: "asc" },
  })) {
    if (remark.fileHash)
      addBlob(`attachments/${remark.id}/${safeName(remark.fileName ?? "")}`, remark.fileHash);
  }

  const listed: PackManifest = {
    format: 1,
    review: id,
    revision: revisionHash,
    status: indicative ? "INDICATIVE" : "FINAL",
    createdAt: workspace.now().toISOString(),
    publicKey: notary.publicKey,
    files: Object.fromEntries(files.map(({ path, hash }) => [path, hash])),
  };
  const signed = canonicalJson(listed);
  return {
    name: `${workspace.demo ? "made-up-" : ""}${id}-revision-${manifest.number}-evidence.zip`,
    bytes: await derive(workspace, zipPack, {
      files,
      manifest: signed,
      signature: notary.sign(strToU8(signed)),
      publicKey: notary.publicKey,
      storedBytes: await storedSize(
        db,
        files.map(({ hash }) => hash),
      ),
    }),
  };
}
