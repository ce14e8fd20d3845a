import type { Queries } from "../../db/database";
import { lastSeq } from "../../ledger/read-entries";
import { SUBJECT_KINDS } from "../committees/subject-kinds";
import { rememberedBy } from "../remember";
import type { Workspace } from "../workspace";

/** A subject some of whose log entries are under embargo. */
export interface Unpublished {
  id: string;
  series: string;
  /** The last of its entries that is public. Zero if none is. */
  publicTo: number;
}

interface Found {
  workspaceId: string;
  through: number;
  subjects: Unpublished[];
}

const lastFound = rememberedBy(
  ({ db }: Workspace) => db,
  (): { found?: Found } => ({}),
);

/** Reviews and treatments can be released again and again. Any other subject is public once its motion is carried. */
const RELEASED_ONCE = Object.entries(SUBJECT_KINDS).flatMap(([kind, { embargoed }]) =>
  embargoed && kind !== "review" && kind !== "event" ? kind : [],
);

/** Every such subject among the entries that there were when it was called. */
export async function unpublishedSubjects(workspace: Workspace): Promise<Unpublished[]> {
  const { id: workspaceId, db } = workspace;
  const through = await lastSeq(db);
  const place = lastFound(workspace);
  const last =
    place.found?.workspaceId === workspaceId && place.found.through <= through ? place.found : undefined;
  const subjects = last?.through === through ? last.subjects : await stillUnpublished(db, last);
  place.found = { workspaceId, through, subjects };

  const motions = await db.motion.findMany({
    where: { kind: { in: RELEASED_ONCE } },
    orderBy: { number: "desc" },
    distinct: ["subjectId"],
    select: { subjectId: true, series: true, outcome: true },
  });
  const uncarried = motions.filter(({ outcome }) => outcome !== "carried");
  return [...subjects, ...uncarried.map(({ subjectId: id, series }) => ({ id, series, publicTo: 0 }))];
}

/** A review or a treatment comes under embargo only by a new entry, so the years of others need no second look. */
function stillUnpublished(db: Queries, last: Found | undefined): Promise<Unpublished[]> {
  const ids = JSON.stringify(last?.subjects.map(({ id }) => id) ?? []);
  return db.$queryRaw<Unpublished[]>`WITH touched AS (
      SELECT "reviewId" AS id FROM "LedgerEntry" WHERE seq > ${last?.through ?? 0}::int
      UNION SELECT json_array_elements_text(${ids}::text::json)
    ), subjects AS MATERIALIZED (
      SELECT id,
        coalesce((SELECT series FROM "Treatment" WHERE id = t.id), (SELECT series FROM "Review" WHERE id = t.id)) AS series,
        greatest(0, (SELECT max("throughSeq" + 0) FROM "TreatmentRelease" WHERE "treatmentId" = t.id),
          (SELECT max("throughSeq" + 0) FROM "Publication" WHERE "reviewId" = t.id)) AS "publicTo",
        (SELECT max(seq) FROM "LedgerEntry" WHERE "reviewId" = t.id) AS last
      FROM touched t
    ) SELECT id, series, "publicTo" FROM subjects WHERE series IS NOT NULL AND last > "publicTo"`;
}
