-- CreateTable
CREATE TABLE "MarketEvent" (
    "id" INTEGER NOT NULL,
    "lineId" TEXT NOT NULL,
    "otherId" TEXT,
    "company" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "facts" TEXT NOT NULL,
    "series" TEXT[],
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,
    "withdrawnAt" TIMESTAMPTZ(3),

    CONSTRAINT "MarketEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Treatment" (
    "id" TEXT NOT NULL,
    "eventId" INTEGER NOT NULL,
    "series" TEXT NOT NULL,
    "decision" TEXT,
    "preparerIds" TEXT[],
    "releasedHash" TEXT,
    "position" INTEGER,
    "indexIds" TEXT[],
    "firstOn" TEXT,
    "lastOn" TEXT,

    CONSTRAINT "Treatment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TreatmentRelease" (
    "throughSeq" INTEGER NOT NULL,
    "treatmentId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "approvedBy" TEXT[],
    "files" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TreatmentRelease_pkey" PRIMARY KEY ("throughSeq")
);

-- CreateIndex
CREATE INDEX "MarketEvent_date_idx" ON "MarketEvent"("date");

-- CreateIndex
CREATE INDEX "MarketEvent_company_idx" ON "MarketEvent"("company");

-- CreateIndex
CREATE INDEX "Treatment_eventId_idx" ON "Treatment"("eventId");

-- CreateIndex
CREATE INDEX "TreatmentRelease_treatmentId_idx" ON "TreatmentRelease"("treatmentId");

-- AddForeignKey
ALTER TABLE "Treatment" ADD CONSTRAINT "Treatment_eventId_fkey" FOREIGN KEY ("eventId") REFERENCES "MarketEvent"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TreatmentRelease" ADD CONSTRAINT "TreatmentRelease_treatmentId_fkey" FOREIGN KEY ("treatmentId") REFERENCES "Treatment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "TreatmentRelease"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
