-- AlterTable
ALTER TABLE "TreatmentRelease" ADD COLUMN     "delegation" INTEGER,
ADD COLUMN     "list" INTEGER,
ADD COLUMN     "submittedBy" TEXT;

-- CreateTable
CREATE TABLE "Delegation" (
    "id" INTEGER NOT NULL,
    "series" TEXT NOT NULL,
    "motionId" TEXT NOT NULL,
    "scope" TEXT[],
    "until" TEXT NOT NULL,
    "grantedAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),
    "revokedBy" TEXT,
    "revocation" TEXT,

    CONSTRAINT "Delegation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RoutineRow" (
    "treatmentId" TEXT NOT NULL,
    "series" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "delegationId" INTEGER NOT NULL,
    "byId" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "leftOutBy" TEXT,
    "leftOutFor" TEXT,

    CONSTRAINT "RoutineRow_pkey" PRIMARY KEY ("treatmentId")
);

-- CreateTable
CREATE TABLE "RoutineRelease" (
    "id" INTEGER NOT NULL,
    "seq" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RoutineRelease_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Delegation_motionId_key" ON "Delegation"("motionId");
