import type { Queries } from "../../db/database";
import type { Table } from "../../intake/read-table";
import { packJson } from "../../ledger/blobs";
import type { Member } from "../../market/member";
import { monthName } from "../../wording/format";
import type { Review } from "./load-review";
import type { Signature } from "./manifest";
import type { Uploads } from "./take-uploads";

export function latestRelease(db: Queries, indexId: string): Promise<{ id: string; month: string } | null> {
  return db.review.findFirst({
    where: { indexId, state: "released" },
    orderBy: { month: "desc" },
    select: { id: true, month: true },
  });
}

/** The lines that a review released, as the members with which the next one starts. */
export function releasedMembers({ id, month, result }: Review, signature: Signature): Uploads {
  const segments = new Map(result.companies.map(({ company, segment }) => [company, segment ?? undefined]));
  const rows = result.lines.map(({ id: line, company, name, investability, cappingFactor }): Member => ({
    id: line,
    company,
    name,
    segment: segments.get(company),
    investability,
    cappingFactor,
  }));
  const table: Table<Member> = {
    file: `${monthName(month)} release`,
    columns: ["id", "company", "name", "segment", "investability", "capping_factor"],
    ignored: [],
    rows,
    rowNumbers: rows.map((_, position) => position + 2),
  };
  const blob = packJson(table);
  return {
    inputs: {
      members: {
        name: table.file,
        rows: rows.length,
        table: blob.hash,
        file: null,
        fromReview: id,
        ...signature,
      },
    },
    tables: { members: table },
    blobs: [blob],
  };
}
