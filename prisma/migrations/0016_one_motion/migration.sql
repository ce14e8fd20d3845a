-- Every submission of a review and every proposed change of rules becomes a motion with the same id.
-- No vote is moved or changed.
ALTER TABLE "Motion"
  ADD COLUMN "kind" TEXT,
  ADD COLUMN "number" INTEGER,
  ADD COLUMN "basisId" TEXT,
  ADD COLUMN "byId" TEXT,
  ADD COLUMN "closedAt" TIMESTAMPTZ(3),
  ADD COLUMN "approvedBy" TEXT[],
  ADD COLUMN "withdrawnBy" TEXT,
  ADD COLUMN "withdrawal" TEXT;

UPDATE "Motion" SET "kind" = CASE WHEN "subjectId" LIKE 'event:%' THEN 'event' ELSE 'recalculation' END;

-- The subject of a recalculation is the publication that it restates.
UPDATE "Motion" m SET "subjectId" = m."subjectId" || ':' || coalesce(
  (SELECT p."number" - 1 FROM "LevelPublication" p WHERE p."motionId" = m."id"),
  (SELECT max(p."number") FROM "LevelPublication" p
   WHERE p."indexId" = m."indexId" AND (p."at" <= m."at" OR m."outcome" IS NULL)),
  1)
WHERE m."kind" = 'recalculation';

UPDATE "Motion" m SET "number" = placed."number"
FROM (
  SELECT "id", row_number() OVER (PARTITION BY "subjectId" ORDER BY "outcome" IS NULL, "at") AS "number"
  FROM "Motion") placed
WHERE placed."id" = m."id";

UPDATE "Motion" m SET "byId" = e."actorId"
FROM "LedgerEntry" e
WHERE e."action" IN ('submit-event', 'propose-recalculation') AND strpos(e."details", m."hash") > 0
  AND e."at"::timestamptz = m."at";
UPDATE "Motion" SET "byId" = "preparerIds"[1] WHERE "byId" IS NULL;

UPDATE "Motion" m SET ("closedAt", "approvedBy") = (
  SELECT r."at", r."approvedBy" FROM "TreatmentRelease" r
  WHERE r."treatmentId" = m."subjectId" AND r."at" >= m."at" ORDER BY r."throughSeq" LIMIT 1)
WHERE m."kind" = 'event' AND m."outcome" = 'carried';

UPDATE "Motion" m
SET "closedAt" = p."at", "approvedBy" = ARRAY(SELECT json_array_elements_text(e."details"::json -> 'approvers'))
FROM "LevelPublication" p, "LedgerEntry" e
WHERE p."motionId" = m."id" AND e."action" = 'release-recalculation' AND e."indexId" = p."indexId"
  AND strpos(e."details", m."hash") > 0;

UPDATE "Motion" m SET "closedAt" = v."at"
FROM "MotionVote" v WHERE v."motionId" = m."id" AND v."choice" = 'reject';

-- Whether a review departs from the rules is read from its revision, and not from here.
INSERT INTO "Motion" (
  "id", "kind", "subjectId", "number", "series", "indexId", "hash", "title", "path", "preparerIds",
  "departs", "needsChair", "basisId", "byId", "note", "at", "outcome", "closedAt", "approvedBy")
SELECT s."id", 'review', r."id", s."number", r."series", r."indexId", s."revisionHash", r."id",
  '/reviews/' || r."id" || '/approval',
  ARRAY(
    SELECT "authorId" FROM "Revision" WHERE "reviewId" = r."id" AND "createdAt" <= s."submittedAt"
    UNION SELECT "byId" FROM "Submission" WHERE "reviewId" = r."id" AND "number" <= s."number"),
  false, false, s."basisId", s."byId", s."note", s."submittedAt",
  CASE
    WHEN p."at" IS NOT NULL THEN 'carried'
    WHEN EXISTS (SELECT FROM "Vote" WHERE "submissionId" = s."id" AND "choice" = 'send-back') THEN 'rejected'
    WHEN s."voidedAt" IS NOT NULL THEN 'void'
  END,
  coalesce(p."at", s."voidedAt"), p."approvedBy"
FROM "Submission" s
JOIN "Review" r ON r."id" = s."reviewId"
LEFT JOIN "Publication" p ON p."submissionId" = s."id" AND p."kind" <> 'announcement';

INSERT INTO "Motion" (
  "id", "kind", "subjectId", "number", "series", "indexId", "hash", "title", "path", "preparerIds",
  "departs", "needsChair", "byId", "at", "outcome", "closedAt", "approvedBy")
SELECT c."id", 'rule-change', c."id", 1, c."series", c."indexId",
  encode(sha256(convert_to(c."toRules", 'UTF8')), 'hex'), c."title", '/rule-changes/' || c."id",
  ARRAY[c."proposerId"], true, false, c."proposerId", c."proposedAt",
  CASE c."state" WHEN 'proposed' THEN NULL WHEN 'approved' THEN 'carried' ELSE c."state" END,
  (SELECT max("at") FROM "Ballot" WHERE "changeId" = c."id" AND c."state" IN ('approved', 'rejected')),
  ARRAY(
    SELECT "voterId" FROM "Ballot"
    WHERE "changeId" = c."id" AND "choice" = 'approve' AND c."state" = 'approved' ORDER BY "at")
FROM "RuleChange" c;

UPDATE "Motion" SET "approvedBy" = '{}' WHERE "approvedBy" IS NULL;
ALTER TABLE "Motion"
  ALTER COLUMN "kind" SET NOT NULL,
  ALTER COLUMN "number" SET NOT NULL,
  ALTER COLUMN "byId" SET NOT NULL;

ALTER TABLE "Vote" DROP CONSTRAINT "Vote_submissionId_fkey";
ALTER TABLE "Vote" ADD CONSTRAINT "Vote_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Motion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Ballot" DROP CONSTRAINT "Ballot_changeId_fkey";
ALTER TABLE "Ballot" ADD CONSTRAINT "Ballot_changeId_fkey" FOREIGN KEY ("changeId") REFERENCES "Motion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
DROP TABLE "Submission";

ALTER TABLE "MotionVote" ADD COLUMN "number" INTEGER NOT NULL DEFAULT 0,
  DROP CONSTRAINT "MotionVote_pkey",
  ADD CONSTRAINT "MotionVote_pkey" PRIMARY KEY ("motionId", "voterId", "number");

ALTER TABLE "Conflict" DROP CONSTRAINT "Conflict_reviewId_fkey";
ALTER TABLE "Conflict" RENAME COLUMN "reviewId" TO "subjectId";
ALTER INDEX "Conflict_reviewId_idx" RENAME TO "Conflict_subjectId_idx";

-- Whoever has been told of a vote is not told again.
UPDATE "Delivery"
SET "key" = regexp_replace(
  regexp_replace("key", '^submission ', 'motion '), '^rule-change (\S+)', 'motion \1 awaits your vote')
WHERE "type" = 'tasks';
