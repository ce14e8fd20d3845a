import { z } from "zod";
import type { Context } from "../governance/command";
import { readCommittee } from "../governance/committees/committee";
import { SUBJECT_KINDS, type SubjectKind } from "../governance/committees/subject-kinds";
import { seriesOfTreatment } from "../governance/events/stored-event";
import { identifier, storableText } from "../governance/fields";
import { recordDownload, requireInsider } from "../governance/reviews/embargo";
import { counted } from "../wording/format";

/** In the order in which they go into a file's name. */
const MARKS = ["DRAFT", "INDICATIVE", "SUPERSEDED", "WHAT-IF"] as const;
export type Mark = (typeof MARKS)[number];

/**
 * A review, an event's treatment or a recalculation that some rows tell of. They are of one `revision` of it, or of its log up to one
 * `entry`. With neither, they are something that is never published, such as the effect of a proposed rule.
 */
const Subject = z.object({
  id: identifier,
  revision: identifier.optional(),
  entry: z.int().optional(),
  /** For a subject that is under embargo before anything is stored about it. */
  series: identifier.optional(),
});
export type Subject = z.output<typeof Subject>;

export const TableExport = z.object({
  title: storableText(300).min(1),
  rows: z.int().min(0),
  subjects: z.array(Subject).max(5000),
  /** What the page knows of its rows, besides what follows from their subjects. */
  marks: z.array(z.enum(MARKS)).max(100),
});

export interface ExportLabel {
  name: string;
  /** For every row, so that it still says so when it is copied out of its file. Empty if the rows are final. */
  columns: [name: string, value: string][];
}

/**
 * Says how a table that is about to be saved from a page must be marked, and records the download against whatever in
 * it is under embargo. That goes by the revision on the page, which may have been replaced or published since.
 */
export async function labelExport(
  context: Context,
  { title, rows, subjects, marks: given }: z.output<typeof TableExport>,
): Promise<ExportLabel> {
  const { db, demo } = context.workspace;
  const found = new Set<Mark | null>(given);
  const embargoed = new Map<string, string>();
  for (const subject of subjects) {
    const record = await recordOf(context, subject);
    if (!record) continue;
    const mark = markOf(subject, record.publications);
    found.add(mark);
    if (mark !== "DRAFT") continue;
    requireInsider(await readCommittee(db, record.series), context.actor);
    if (!embargoed.has(subject.id)) embargoed.set(subject.id, subject.revision ?? record.revisionHash);
  }

  const marks = MARKS.filter((mark) => found.has(mark));
  const stem = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
  const name = `${[...marks, ...(demo ? ["made-up"] : []), stem].join("-")}.csv`;
  for (const [id, revisionHash] of embargoed)
    await recordDownload(
      context,
      { id, revisionHash, publications: [] },
      `${name}, ${counted(rows, "row")} as shown`,
    );

  const [revision, other] = new Set(subjects.flatMap((subject) => subject.revision ?? []));
  const columns: ExportLabel["columns"] = [["status", marks.join(" ")]];
  if (revision && !other) columns.push(["revision", revision]);
  return { name, columns: marks.length > 0 ? columns : [] };
}

interface Published {
  revisionHash: string;
  throughSeq: number;
  final: boolean;
}

/** `publications` are oldest first. */
function markOf({ revision, entry }: Subject, publications: readonly Published[]): Mark | null {
  const last = publications.at(-1);
  if (entry !== undefined) return entry > (last?.throughSeq ?? 0) ? "DRAFT" : null;
  if (!last || !publications.some(({ revisionHash }) => revisionHash === revision)) return "DRAFT";
  return last.revisionHash !== revision ? "SUPERSEDED" : last.final ? null : "INDICATIVE";
}

/** Null for anything that no embargo covers. */
async function recordOf(
  { workspace: { db } }: Context,
  { id, series: given }: Subject,
): Promise<{ series: string; revisionHash: string; publications: Published[] } | null> {
  const orderBy = { throughSeq: "asc" } as const;
  const series = seriesOfTreatment(id);
  if (series !== null) {
    const releases = await db.treatmentRelease.findMany({ where: { treatmentId: id }, orderBy });
    const publications = releases.map(({ hash, throughSeq }) => ({
      revisionHash: hash,
      throughSeq,
      final: true,
    }));
    // A proposal is worked out whenever it is shown, so a list that names one knows no hash of it.
    return { series, revisionHash: "", publications };
  }
  const review = await db.review.findUnique({ where: { id }, include: { publications: { orderBy } } });
  if (review) {
    const publications = review.publications.map((made) => ({
      ...made,
      final: made.kind !== "announcement",
    }));
    return { ...review, publications };
  }
  // Any other subject is public, with all its log entries, once its last motion is carried.
  const motion = await db.motion.findFirst({ where: { subjectId: id }, orderBy: { number: "desc" } });
  if (!motion) return given === undefined ? null : { series: given, revisionHash: "", publications: [] };
  if (!SUBJECT_KINDS[motion.kind as SubjectKind].embargoed) return null;
  const published = { revisionHash: motion.hash, throughSeq: Infinity, final: true };
  return {
    series: motion.series,
    revisionHash: motion.hash,
    publications: motion.outcome === "carried" ? [published] : [],
  };
}
