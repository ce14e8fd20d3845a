-- CreateTable
CREATE TABLE "RevisionSummary" (
    "hash" TEXT NOT NULL,
    "totals" TEXT NOT NULL,

    CONSTRAINT "RevisionSummary_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "RevisionOutcome" (
    "company" TEXT NOT NULL,
    "revisionHash" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,

    CONSTRAINT "RevisionOutcome_pkey" PRIMARY KEY ("company","revisionHash")
);

-- CreateTable
CREATE TABLE "BlobClaim" (
    "hash" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BlobClaim_pkey" PRIMARY KEY ("hash")
);

-- CreateIndex
CREATE INDEX "MarketEvent_otherId_idx" ON "MarketEvent"("otherId");

-- CreateIndex
CREATE INDEX "MarketEvent_type_idx" ON "MarketEvent"("type");

-- CreateIndex
CREATE INDEX "MarketEvent_recordedAt_idx" ON "MarketEvent"("recordedAt");

-- CreateIndex
CREATE INDEX "MarketEvent_withdrawnAt_idx" ON "MarketEvent"("withdrawnAt");

-- CreateIndex
CREATE INDEX "Motion_outcome_idx" ON "Motion"("outcome");

-- CreateIndex
CREATE INDEX "Motion_kind_idx" ON "Motion"("kind");

-- CreateIndex
CREATE INDEX "Notice_publishedAt_idx" ON "Notice"("publishedAt");

-- CreateIndex
CREATE INDEX "Treatment_lastOn_idx" ON "Treatment"("lastOn");

-- CreateIndex
CREATE INDEX "TreatmentRelease_list_idx" ON "TreatmentRelease"("list");
