import { expect } from "vitest";
import { compareFiles, sameHoldings } from "../exports/compare-files";
import { membershipDownload } from "../queries/indices/membership";

/** Each released constituent file lists what its index holds on its day, or is marked as superseded. */
export async function expectFilesToStand(context) {
  const { db, blobs } = context.workspace;
  const files = await db.constituentFile.findMany({ orderBy: { seq: "asc" } });
  for (const { indexId, date, seq, csvHash, supersededBy } of files) {
    const named = `${indexId} on ${date}, issue ${seq}`;
    if (supersededBy !== null) {
      expect(files, named).toContainEqual(expect.objectContaining({ indexId, date, seq: supersededBy }));
      continue;
    }
    const asOf = await membershipDownload(context, indexId, { date });
    expect(sameHoldings(compareFiles(await blobs.bytes(csvHash), asOf.bytes)), named).toBe(true);
  }
  return files;
}
