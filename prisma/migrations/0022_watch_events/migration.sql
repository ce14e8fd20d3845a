-- AlterTable
ALTER TABLE "MarketEvent" ADD COLUMN     "quietUnless" TEXT;

-- AlterTable
ALTER TABLE "Treatment" ADD COLUMN     "standsAgainst" TEXT;

-- CreateIndex
CREATE INDEX "MarketEvent_quietUnless_idx" ON "MarketEvent"("quietUnless");
