import { QUORUM } from "../governance/limits";
import type { Manifest } from "../governance/reviews/manifest";
import { hashEntry, type Entry } from "../ledger/entry";
import { canonicalJson } from "../ledger/hash";
import { checkSeal, jsonOf, type Files, type Seal } from "./check-seal";
import { loggedApprovers } from "./logged-approvers";
import type { Fault } from "./open-pack";
import {
  CONSTITUENTS,
  DECISIONS,
  LOG,
  MANIFEST,
  type PackManifest,
  PackVotes,
  REVISION,
  RULEBOOK,
  tablePath,
  VOTES,
} from "./pack-format";
import { replayPack, type Replay } from "./replay-pack";

/** What the replay found is known only of a pack that verifies. */
export interface PackReport extends Partial<Replay> {
  verified: boolean;
  faults: Fault[];
  /** Known once the manifest's signature holds. */
  signer?: string;
  review?: string;
  revision?: string;
  status?: string;
  files?: number;
}

const failed = (...faults: Fault[]): PackReport => ({ verified: false, faults });

/** Checks a review's pack: the signature, every file and the approval. It then runs the review again. */
export function verifyPack(name: string, zip: Uint8Array, pinned?: string): PackReport {
  return verifyReview(checkSeal(name, zip, pinned));
}

export function verifyReview({ signed, faults }: Seal): PackReport {
  if (!signed) return failed(...faults);
  const { manifest: pack, signer, files } = signed;
  if (pack.format !== 1) return failed({ file: MANIFEST, cause: "is not that of a review's pack" });
  const about = {
    signer,
    review: pack.review,
    revision: pack.revision,
    status: pack.status,
    files: files.size,
  };
  if (faults.length > 0) return { ...failed(...faults), ...about };

  // Whoever holds a key can sign anything, so the contents must also hold together.
  let checking = REVISION;
  try {
    const revision = jsonOf<Manifest>(files, REVISION);
    const inconsistent = hashFaults(pack, revision);
    checking = DECISIONS;
    if (canonicalJson(jsonOf(files, DECISIONS)) !== canonicalJson(revision.decisions))
      inconsistent.push({ file: DECISIONS, cause: "does not list the decisions of the revision" });
    checking = LOG;
    inconsistent.push(...approvalFaults(files, pack));
    if (inconsistent.length > 0) return { ...failed(...inconsistent), ...about };
    checking = CONSTITUENTS;
    const replayed = replayPack(files, pack, revision);
    if (replayed) return { verified: true, faults: [], ...about, ...replayed };
    const cause = `is not what the review gives when version ${revision.engine} runs it again`;
    return { ...failed({ file: CONSTITUENTS, cause }), ...about };
  } catch (error) {
    return {
      ...failed({
        file: checking,
        cause: `cannot be checked: ${error instanceof Error ? error.message : String(error)}`,
      }),
      ...about,
    };
  }
}

/** The revision's hash is what was voted on, so the rules and the data must be those that it names. */
function hashFaults({ files, revision }: PackManifest, { rulebook, inputs }: Manifest): Fault[] {
  const named = Object.entries(inputs).flatMap(([input, { table, file }]) => {
    const upload =
      Object.keys(files).find((path) => path.startsWith(`inputs/${input}/`)) ?? `inputs/${input}`;
    return [[tablePath(input), table], ...(file ? [[upload, file]] : [])];
  });
  return [[REVISION, revision], [RULEBOOK, rulebook], ...named].flatMap(([file = "", hash]) =>
    files[file] === hash ? [] : { file, cause: "is not the one that the revision names" },
  );
}

function approvalFaults(files: Files, { revision }: PackManifest): Fault[] {
  const { entries } = jsonOf<{ entries: Entry[] }>(files, LOG);
  const altered = entries.find((entry) => entry.hash !== hashEntry(entry));
  if (altered) return [{ file: LOG, cause: `entry ${altered.seq} does not match its hash` }];
  const { quorum, preparers, approvedBy } = PackVotes.parse(jsonOf(files, VOTES));
  const logged = loggedApprovers(entries, revision);
  const independent = new Set(approvedBy.filter((id) => !preparers.includes(id) && logged.has(id)));
  const needed = Math.max(quorum, QUORUM);
  return independent.size >= needed
    ? []
    : [
        {
          file: VOTES,
          cause: `shows ${independent.size} independent approvals of this revision, and ${needed} were needed`,
        },
      ];
}
