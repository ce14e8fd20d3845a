-- A notice that waits for its review is now made from the decision when it goes out, and so is its follow-up.
-- These rows were never public, and held a copy of the decision's reason, which stays in its revision and in the log.
DELETE FROM "FollowUp" WHERE "id" IN (SELECT "id" FROM "Notice" WHERE "publishedAt" IS NULL);
DELETE FROM "Notice" WHERE "publishedAt" IS NULL;

-- AlterTable
ALTER TABLE "Motion" ADD COLUMN     "statement" TEXT;

-- AlterTable
ALTER TABLE "Notice" ADD COLUMN     "place" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "subject" TEXT,
ADD COLUMN     "supersededById" TEXT,
ALTER COLUMN "publishedAt" SET NOT NULL;

-- AlterTable
ALTER TABLE "RuleChange" ADD COLUMN     "statement" TEXT;

-- CreateTable
CREATE TABLE "ConstituentFile" (
    "seq" INTEGER NOT NULL,
    "indexId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "releasedBy" TEXT NOT NULL,
    "reissued" BOOLEAN NOT NULL,
    "name" TEXT NOT NULL,
    "csvHash" TEXT NOT NULL,
    "xlsxHash" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "supersededBy" INTEGER,
    "compared" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "ConstituentFile_pkey" PRIMARY KEY ("seq","indexId","date")
);

-- CreateIndex
CREATE INDEX "ConstituentFile_indexId_date_idx" ON "ConstituentFile"("indexId", "date");

-- CreateIndex
CREATE INDEX "Notice_subject_idx" ON "Notice"("subject");

-- CreateIndex
CREATE INDEX "Notice_supersededById_idx" ON "Notice"("supersededById");

-- AddForeignKey
ALTER TABLE "Notice" ADD CONSTRAINT "Notice_supersededById_fkey" FOREIGN KEY ("supersededById") REFERENCES "Notice"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- What each earlier notice is about. One on the watch list has its country only in the log entry of the same moment.
UPDATE "Notice" SET "subject" = coalesce("reviewId", 'levels:' || "indexId")
WHERE "kind" IN ('announcement', 'release', 'amendment', 'recalculation', 'event');

UPDATE "Notice" n SET "subject" = 'watch:' || n."indexId" || ':' || (e."details"::json ->> 'country')
FROM "LedgerEntry" e
WHERE n."kind" = 'watch-list' AND e."action" = 'watch-country' AND e."indexId" = n."indexId"
  AND e."at"::timestamptz = n."publishedAt";

-- Each is superseded by the next on its subject.
UPDATE "Notice" n SET "supersededById" = later."next"
FROM (
  SELECT "id", lead("id") OVER (PARTITION BY "subject" ORDER BY "publishedAt") AS "next"
  FROM "Notice" WHERE "subject" IS NOT NULL
) later
WHERE later."id" = n."id";

-- A withdrawn decision's notice is superseded by its review's next publication, unless that amendment was discarded.
UPDATE "Notice" n SET "supersededById" = (
  SELECT later."id"
  FROM "LedgerEntry" gone
  JOIN "Publication" p ON p."reviewId" = gone."reviewId" AND p."throughSeq" > gone."seq"
  JOIN "Notice" later ON later."subject" = p."reviewId" AND later."publishedAt" = p."at"
  WHERE gone."reviewId" = n."reviewId" AND gone."action" IN ('withdraw-decision', 'lapse-decision')
    AND gone."details"::json ->> 'decision' = n."id"
    AND NOT EXISTS (
      SELECT FROM "LedgerEntry" d
      WHERE d."reviewId" = n."reviewId" AND d."action" = 'discard-review' AND d."seq" BETWEEN gone."seq" AND p."throughSeq"
    )
  ORDER BY p."throughSeq" LIMIT 1
)
WHERE n."kind" IN ('determination', 'exception', 'discretion');

-- The files of released reviews. A review takes effect on the Monday after its month's third Friday.
INSERT INTO "ConstituentFile"
  ("seq", "indexId", "date", "releasedBy", "reissued", "name", "csvHash", "xlsxHash", "at", "supersededBy", "compared")
SELECT p."throughSeq",
  coalesce(substring(csv."file" FROM '^(.+)-constituents\.csv$'), r."indexId"),
  to_char(first."day" + (12 - extract(isodow FROM first."day")::int) % 7 + 17, 'YYYY-MM-DD'),
  r."id", false, left(csv."downloadName", -4), csv."hash", xlsx."hash", p."at",
  (SELECT min(q."throughSeq") FROM "Publication" q WHERE q."reviewId" = r."id" AND q."throughSeq" > p."throughSeq"),
  false
FROM "Publication" p
JOIN "Review" r ON r."id" = p."reviewId"
CROSS JOIN LATERAL (SELECT (r."month" || '-01')::date AS "day") first
JOIN "ReleasedFile" csv ON csv."revisionHash" = p."revisionHash" AND csv."file" ~ '^([^/]+-)?constituents\.csv$'
JOIN "ReleasedFile" xlsx ON xlsx."revisionHash" = p."revisionHash" AND xlsx."file" = left(csv."file", -3) || 'xlsx'
WHERE p."kind" <> 'announcement';

-- The files of released events, whose names give their index and day.
INSERT INTO "ConstituentFile"
  ("seq", "indexId", "date", "releasedBy", "reissued", "name", "csvHash", "xlsxHash", "at", "supersededBy", "compared")
SELECT t."throughSeq",
  CASE WHEN (SELECT bool_or("demo") FROM "Workspace") THEN substring(named."part"[1] FROM 9) ELSE named."part"[1] END,
  named."part"[2], t."treatmentId", false, left(f."key", -4), f."value", t."files"::json ->> (left(f."key", -3) || 'xlsx'), t."at",
  (SELECT min(u."throughSeq") FROM "TreatmentRelease" u WHERE u."treatmentId" = t."treatmentId" AND u."throughSeq" > t."throughSeq"),
  false
FROM "TreatmentRelease" t
CROSS JOIN LATERAL json_each_text(t."files"::json) f
CROSS JOIN LATERAL (SELECT regexp_match(f."key", '^(.+)-(\d{4}-\d\d-\d\d)-constituents\.csv$') AS "part") named
WHERE named."part" IS NOT NULL;
