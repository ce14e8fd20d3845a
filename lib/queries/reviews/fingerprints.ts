import type { Review } from "../../governance/reviews/load-review";
import type { Workspace } from "../../governance/workspace";

/** What identifies a revision and the files that were released from it. */
export async function fingerprintsOf(
  { db, notary }: Workspace,
  { manifest, revisionHash }: Review,
): Promise<[label: string, value: string][]> {
  const released = await db.releasedFile.findMany({ where: { revisionHash }, orderBy: { file: "desc" } });
  return [
    [`Revision ${manifest.number}`, revisionHash],
    ["Rulebook version", manifest.rulebook],
    ...released.map(({ file, hash }): [string, string] => [file, hash]),
    ["Signing key", notary.fingerprint],
    ["Version of the arithmetic", String(manifest.engine)],
  ];
}
