-- AlterTable
ALTER TABLE "Invitation" ADD COLUMN     "held" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "linkFromId" TEXT,
ADD COLUMN     "narrowedAt" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "AccessRequest" (
    "id" TEXT NOT NULL,
    "byId" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "change" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "before" TEXT,
    "after" TEXT NOT NULL,
    "reason" TEXT,
    "series" TEXT[],
    "at" TIMESTAMPTZ(3) NOT NULL,
    "outcome" TEXT,
    "decidedById" TEXT,
    "decidedAt" TIMESTAMPTZ(3),
    "comment" TEXT,

    CONSTRAINT "AccessRequest_pkey" PRIMARY KEY ("id")
);
