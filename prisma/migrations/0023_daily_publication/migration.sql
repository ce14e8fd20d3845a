-- AlterTable
ALTER TABLE "LevelPublication" ADD COLUMN     "resumeHash" TEXT;

-- CreateTable
CREATE TABLE "HoldExcuse" (
    "seq" INTEGER NOT NULL,
    "indexId" TEXT NOT NULL,
    "cause" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "through" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,

    CONSTRAINT "HoldExcuse_pkey" PRIMARY KEY ("seq")
);

-- CreateTable
CREATE TABLE "LevelTolerance" (
    "indexId" TEXT NOT NULL,
    "line" DOUBLE PRECISION NOT NULL,
    "level" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "LevelTolerance_pkey" PRIMARY KEY ("indexId")
);

-- CreateTable
CREATE TABLE "QuietQuarter" (
    "month" TEXT NOT NULL,
    "unless" TEXT NOT NULL,

    CONSTRAINT "QuietQuarter_pkey" PRIMARY KEY ("month")
);

-- CreateTable
CREATE TABLE "TrackerIssue" (
    "indexId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "issue" INTEGER NOT NULL,
    "familyId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "opensOn" TEXT NOT NULL,
    "files" TEXT NOT NULL,
    "releases" TEXT NOT NULL,
    "batch" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "superseded" BOOLEAN NOT NULL DEFAULT false,
    "told" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "TrackerIssue_pkey" PRIMARY KEY ("indexId","date","issue")
);

-- CreateIndex
CREATE INDEX "HoldExcuse_indexId_cause_idx" ON "HoldExcuse"("indexId", "cause");

-- CreateIndex
CREATE INDEX "TrackerIssue_familyId_date_idx" ON "TrackerIssue"("familyId", "date");

-- CreateIndex
CREATE INDEX "TrackerIssue_told_idx" ON "TrackerIssue"("told");

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "HoldExcuse"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
