-- CreateTable
CREATE TABLE "IndexOpening" (
    "seq" INTEGER NOT NULL,
    "indexId" TEXT NOT NULL,
    "series" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "IndexOpening_pkey" PRIMARY KEY ("seq")
);

-- CreateTable
CREATE TABLE "ParallelLoad" (
    "seq" INTEGER NOT NULL,
    "indexId" TEXT NOT NULL,
    "stateHash" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ParallelLoad_pkey" PRIMARY KEY ("seq")
);

-- CreateIndex
CREATE INDEX "IndexOpening_indexId_idx" ON "IndexOpening"("indexId");

-- CreateIndex
CREATE INDEX "ParallelLoad_indexId_idx" ON "ParallelLoad"("indexId");

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "IndexOpening"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "ParallelLoad"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
