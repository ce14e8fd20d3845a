-- AlterTable
ALTER TABLE "Workspace" ADD COLUMN     "seriesChosen" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "HiddenIndex" (
    "indexId" TEXT NOT NULL,

    CONSTRAINT "HiddenIndex_pkey" PRIMARY KEY ("indexId")
);

-- CreateTable
CREATE TABLE "RulebookDraft" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "authorIds" TEXT[],
    "savedAt" TIMESTAMPTZ(3) NOT NULL,
    "indexId" TEXT,
    "discardedAt" TIMESTAMPTZ(3),

    CONSTRAINT "RulebookDraft_pkey" PRIMARY KEY ("id")
);

-- A workspace that exists already keeps its series, and is not asked.
UPDATE "Workspace" SET "seriesChosen" = true;
