import { QUORUM } from "../governance/limits";
import type { Manifest } from "../governance/reviews/manifest";
import { hashEntry, type Entry } from "../ledger/entry";
import { canonicalJson, sha256 } from "../ledger/hash";
import { fingerprintOf, isSignedBy } from "../ledger/signing";
import { loggedApprovers } from "./logged-approvers";
import { openPack, type Fault } from "./open-pack";
import {
  CONSTITUENTS,
  DECISIONS,
  LOG,
  MANIFEST,
  PackManifest,
  PackVotes,
  REVISION,
  RULEBOOK,
  SIGNATURE,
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

type Files = ReadonlyMap<string, Uint8Array>;

const text = (files: Files, path: string): string => Buffer.from(files.get(path) ?? []).toString();
const json = <Value>(files: Files, path: string): Value => JSON.parse(text(files, path)) as Value;
const failed = (...faults: Fault[]): PackReport => ({ verified: false, faults });

/** Checks the signature, every file and the approval, then runs the review again. `pinned` is a key's fingerprint. */
export function verifyPack(name: string, zip: Uint8Array, pinned?: string): PackReport {
  const opened = openPack(zip);
  if (!opened)
    return failed({ file: name, cause: "is not a zip file, is cut short, or is too large to be a pack" });
  const { files, faults: damaged } = opened;
  const absent = (paths: readonly string[]): Fault[] =>
    paths
      .filter((file) => !files.has(file) && !damaged.some((fault) => fault.file === file))
      .map((file) => ({ file, cause: "is missing" }));
  if (!files.has(MANIFEST) || !files.has(SIGNATURE))
    return failed(...damaged, ...absent([MANIFEST, SIGNATURE]));

  const pack = readManifest(files);
  if (!pack)
    return failed({ file: MANIFEST, cause: "is not the manifest of a pack that this version can read" });
  if (!isSignedBy(files.get(MANIFEST) ?? "", text(files, SIGNATURE), pack.publicKey))
    return failed({ file: MANIFEST, cause: `does not match ${SIGNATURE}; one of them has been changed` });

  const about = {
    signer: fingerprintOf(pack.publicKey),
    review: pack.review,
    revision: pack.revision,
    status: pack.status,
    files: files.size,
  };
  const faults = [
    ...(pinned === undefined || pinned === about.signer
      ? []
      : [{ file: SIGNATURE, cause: `is by the key ${about.signer}, not by ${pinned}` }]),
    ...damaged,
    ...absent(Object.keys(pack.files)),
    ...[...files].flatMap(([file, bytes]) => {
      if (file === MANIFEST || file === SIGNATURE || pack.files[file] === sha256(bytes)) return [];
      return { file, cause: Object.hasOwn(pack.files, file) ? "has been changed" : "is not in the manifest" };
    }),
  ];
  if (faults.length > 0) return { ...failed(...faults), ...about };

  // Whoever holds a key can sign anything, so the contents must also hold together.
  let checking = REVISION;
  try {
    const revision = json<Manifest>(files, REVISION);
    const inconsistent = hashFaults(pack, revision);
    checking = DECISIONS;
    if (canonicalJson(json(files, DECISIONS)) !== canonicalJson(revision.decisions))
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

function readManifest(files: Files): PackManifest | undefined {
  try {
    return PackManifest.safeParse(json(files, MANIFEST)).data;
  } catch {
    return undefined;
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
  const { entries } = json<{ entries: Entry[] }>(files, LOG);
  const altered = entries.find((entry) => entry.hash !== hashEntry(entry));
  if (altered) return [{ file: LOG, cause: `entry ${altered.seq} does not match its hash` }];
  const { quorum, preparers, approvedBy } = PackVotes.parse(json(files, VOTES));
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
