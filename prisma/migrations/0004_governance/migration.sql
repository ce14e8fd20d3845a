-- AlterTable
ALTER TABLE "Review" ADD COLUMN     "releasedHash" TEXT,
ADD COLUMN     "series" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Submission" ADD COLUMN     "basisId" TEXT,
ADD COLUMN     "number" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "providerSubject" TEXT;

-- CreateTable
CREATE TABLE "Committee" (
    "series" TEXT NOT NULL,
    "chairId" TEXT NOT NULL,
    "memberIds" TEXT[],
    "managerIds" TEXT[],
    "quorum" INTEGER NOT NULL,
    "higherQuorum" INTEGER NOT NULL,

    CONSTRAINT "Committee_pkey" PRIMARY KEY ("series")
);

-- CreateTable
CREATE TABLE "Conflict" (
    "id" TEXT NOT NULL,
    "reviewId" TEXT NOT NULL,
    "memberId" TEXT NOT NULL,
    "interest" TEXT NOT NULL,
    "recused" BOOLEAN NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Conflict_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Publication" (
    "throughSeq" INTEGER NOT NULL,
    "reviewId" TEXT NOT NULL,
    "revisionHash" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "submissionId" TEXT NOT NULL,
    "approvedBy" TEXT[],
    "revisableUntil" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Publication_pkey" PRIMARY KEY ("throughSeq")
);

-- CreateTable
CREATE TABLE "Reading" (
    "id" TEXT NOT NULL,
    "reviewId" TEXT NOT NULL,
    "revisionHash" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "what" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Reading_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Remark" (
    "id" TEXT NOT NULL,
    "reviewId" TEXT,
    "subjectId" TEXT NOT NULL,
    "authorId" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "fileName" TEXT,
    "fileHash" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Remark_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" TEXT NOT NULL,
    "indexId" TEXT NOT NULL,
    "reviewId" TEXT,
    "kind" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "publishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "FollowUp" (
    "id" TEXT NOT NULL,
    "indexId" TEXT NOT NULL,
    "reviewId" TEXT,
    "title" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "closedAt" TIMESTAMPTZ(3),
    "outcome" TEXT,

    CONSTRAINT "FollowUp_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RuleChange" (
    "id" TEXT NOT NULL,
    "indexId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "series" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "rationale" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "effectiveOn" TEXT NOT NULL,
    "fromRules" TEXT NOT NULL,
    "toRules" TEXT NOT NULL,
    "effectHash" TEXT,
    "effectReviewId" TEXT,
    "proposerId" TEXT NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RuleChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Ballot" (
    "changeId" TEXT NOT NULL,
    "voterId" TEXT NOT NULL,
    "choice" TEXT NOT NULL,
    "comment" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Ballot_pkey" PRIMARY KEY ("changeId","voterId")
);

-- CreateTable
CREATE TABLE "RuleReview" (
    "id" TEXT NOT NULL,
    "series" TEXT NOT NULL,
    "findings" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RuleReview_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WatchedCountry" (
    "indexId" TEXT NOT NULL,
    "country" TEXT NOT NULL,
    "towards" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "WatchedCountry_pkey" PRIMARY KEY ("indexId","country")
);

-- CreateTable
CREATE TABLE "Appeal" (
    "id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "indexId" TEXT NOT NULL,
    "reviewId" TEXT NOT NULL,
    "appellant" TEXT NOT NULL,
    "standing" TEXT NOT NULL,
    "organisations" TEXT NOT NULL,
    "grounds" TEXT NOT NULL,
    "receivedOn" TEXT NOT NULL,
    "handlerId" TEXT,
    "outcome" TEXT,
    "resolution" TEXT,
    "decidedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Appeal_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Checkpoint" (
    "seq" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,
    "at" TEXT NOT NULL,
    "publicKey" TEXT NOT NULL,
    "signature" TEXT NOT NULL,

    CONSTRAINT "Checkpoint_pkey" PRIMARY KEY ("seq")
);

-- CreateTable
CREATE TABLE "SignInAttempt" (
    "id" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "origin" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SignInAttempt_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Conflict_reviewId_idx" ON "Conflict"("reviewId");

-- CreateIndex
CREATE INDEX "Publication_reviewId_idx" ON "Publication"("reviewId");

-- CreateIndex
CREATE INDEX "Reading_reviewId_at_idx" ON "Reading"("reviewId", "at");

-- CreateIndex
CREATE INDEX "Remark_subjectId_idx" ON "Remark"("subjectId");

-- CreateIndex
CREATE INDEX "Remark_reviewId_idx" ON "Remark"("reviewId");

-- CreateIndex
CREATE INDEX "Notice_reviewId_idx" ON "Notice"("reviewId");

-- CreateIndex
CREATE UNIQUE INDEX "RuleChange_indexId_number_key" ON "RuleChange"("indexId", "number");

-- CreateIndex
CREATE INDEX "SignInAttempt_account_idx" ON "SignInAttempt"("account");

-- CreateIndex
CREATE INDEX "SignInAttempt_origin_idx" ON "SignInAttempt"("origin");

-- CreateIndex
CREATE UNIQUE INDEX "User_providerSubject_key" ON "User"("providerSubject");

-- AddForeignKey
ALTER TABLE "Conflict" ADD CONSTRAINT "Conflict_reviewId_fkey" FOREIGN KEY ("reviewId") REFERENCES "Review"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Conflict" ADD CONSTRAINT "Conflict_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Publication" ADD CONSTRAINT "Publication_reviewId_fkey" FOREIGN KEY ("reviewId") REFERENCES "Review"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reading" ADD CONSTRAINT "Reading_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Remark" ADD CONSTRAINT "Remark_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RuleChange" ADD CONSTRAINT "RuleChange_proposerId_fkey" FOREIGN KEY ("proposerId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Ballot" ADD CONSTRAINT "Ballot_changeId_fkey" FOREIGN KEY ("changeId") REFERENCES "RuleChange"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Ballot" ADD CONSTRAINT "Ballot_voterId_fkey" FOREIGN KEY ("voterId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Appeal" ADD CONSTRAINT "Appeal_handlerId_fkey" FOREIGN KEY ("handlerId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Reviews from before there were committees, amendments or announcements.
UPDATE "Review" SET "series" = CASE
  WHEN "indexId" IN ('korea-tech-20', 'southbound-tech-20') THEN 'Asia Tech+'
  WHEN "indexId" = 'asia-top-capped' THEN 'Asia Top'
  WHEN "indexId" = 'cnbc-asia-100' THEN 'CNBC Asia 100'
  WHEN "indexId" = 'geis' THEN 'GEIS'
  WHEN "indexId" LIKE 'asean-%' THEN 'ASEAN'
  ELSE "indexId" END;
UPDATE "Review" SET "releasedHash" = "revisionHash" WHERE "state" = 'released';
UPDATE "Submission" s SET "number" = (
  SELECT count(*) FROM "Submission" earlier
  WHERE earlier."reviewId" = s."reviewId" AND earlier."submittedAt" <= s."submittedAt");
INSERT INTO "Publication" ("throughSeq", "reviewId", "revisionHash", "kind", "submissionId", "approvedBy", "at")
SELECT e."seq", r."id", r."revisionHash", 'release', s."id",
  ARRAY(SELECT json_array_elements_text(e."details"::json -> 'approvedBy')), r."releasedAt"
FROM "Review" r
JOIN "LedgerEntry" e ON e."reviewId" = r."id" AND e."action" = 'release-review'
JOIN "Submission" s ON s."reviewId" = r."id" AND s."voidedAt" IS NULL;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Conflict"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Publication"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Reading"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Remark"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Ballot"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "RuleReview"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Checkpoint"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
