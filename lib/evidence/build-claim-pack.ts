import { strToU8 } from "fflate";
import type { Derivable } from "../compute/derivations";
import type { BuiltFile } from "../exports/review-files";
import { derive } from "../governance/derive";
import { Refusal } from "../governance/refusal";
import type { Workspace } from "../governance/workspace";
import { blobCache, storedSize, type PackedBlob } from "../ledger/blobs";
import type { Entry } from "../ledger/entry";
import { canonicalJson, sha256 } from "../ledger/hash";
import { Unproved, type Claim, type Proof } from "./claim";
import { CLAIM, LOG, type ClaimManifest } from "./pack-format";
import { prove } from "./prove";
import { zipPack, type PackFile } from "./zip-pack";

/** What is known of a release before it has been worked out again. */
export interface Case {
  /** The pack's name, without its marks and its ending. */
  stem: string;
  marks: string[];
  /** Ways to prove it, the one that needs least content first. The first that holds is packed. */
  claims: Claim[];
  entries: Entry[];
  /** Content that the claims name and that is not stored. */
  fresh: PackedBlob[];
  /** Whether working it out again may take more than a moment. */
  long: boolean;
}

interface Proved extends Pick<Proof, "named" | "written"> {
  claim: Claim;
  /** The hashes of all the content that it read. */
  read: string[];
}

export const findProof: Derivable<Pick<Case, "claims" | "entries" | "long">, Proved> = {
  name: "find-proof",
  lane: "analysis",
  isLong: ({ long }) => long,
  async run({ claims, entries }, { blobs: stored, report }) {
    let cause = "";
    for (const claim of claims) {
      report("Working it out again");
      const read = new Set<string>();
      // A reader that has parsed nothing yet, so that no read goes unseen.
      const blobs = blobCache()((hash) => (read.add(hash), stored.packed(hash)));
      try {
        const { named, written } = await prove(claim, { tools: { blobs, report }, entries });
        return { claim, named, written, read: [...read].sort() };
      } catch (error) {
        if (!(error instanceof Unproved)) throw error;
        cause = `${error.file} ${error.message}`;
      }
    }
    throw new Refusal("conflict", `No pack was made, because it would not verify: ${cause}.`);
  },
};

/** One zip that can be checked with no server. It is proved before it is signed. */
export async function buildClaimPack(
  workspace: Workspace,
  { stem, marks, claims, entries, fresh, long }: Case,
): Promise<BuiltFile> {
  const { db, notary } = workspace;
  const { claim, named, written, read } = await derive(
    workspace,
    findProof,
    { claims, entries, long },
    fresh,
  );
  const checkpoint = await db.checkpoint.findFirst({
    where: { seq: { gte: claim.entry } },
    orderBy: { seq: "asc" },
  });
  const json = (value: object): string => `${JSON.stringify(value, null, 1)}\n`;
  const hasName = new Set(Object.values(named));
  const files: PackFile[] = [
    ...Object.entries({ [CLAIM]: json(claim), [LOG]: json({ entries, checkpoint }), ...written }).map(
      ([path, text]) => ({ path, hash: sha256(text), text }),
    ),
    ...Object.entries(named).map(([path, hash]) => ({ path, hash })),
    ...read.flatMap((hash) => (hasName.has(hash) ? [] : { path: `content/${hash}`, hash })),
  ];
  const manifest = canonicalJson({
    format: 2,
    createdAt: workspace.now().toISOString(),
    publicKey: notary.publicKey,
    files: Object.fromEntries(files.map(({ path, hash }) => [path, hash])),
  } satisfies ClaimManifest);
  const signed = {
    files,
    manifest,
    signature: notary.sign(strToU8(manifest)),
    publicKey: notary.publicKey,
    storedBytes: await storedSize(
      db,
      files.map(({ hash }) => hash),
    ),
  };
  return {
    name: [...marks, ...(workspace.demo ? ["made-up"] : []), stem, "evidence.zip"].join("-"),
    bytes: await derive(workspace, zipPack, signed, fresh),
  };
}
