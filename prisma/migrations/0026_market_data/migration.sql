-- AlterTable
ALTER TABLE "MarketEvent" ADD COLUMN     "sourceHash" TEXT,
ADD COLUMN     "sourceName" TEXT;

-- CreateTable
CREATE TABLE "DismissedDifference" (
    "key" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "DismissedDifference_pkey" PRIMARY KEY ("key")
);
