-- CreateTable
CREATE TABLE "LiveDay" (
    "indexId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "ticks" TEXT NOT NULL,
    "figures" TEXT NOT NULL,

    CONSTRAINT "LiveDay_pkey" PRIMARY KEY ("indexId","date")
);

-- CreateTable
CREATE TABLE "LivePoint" (
    "indexId" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "minute" TIMESTAMPTZ(3) NOT NULL,
    "level" DOUBLE PRECISION NOT NULL,
    "status" TEXT NOT NULL,
    "priced" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "LivePoint_pkey" PRIMARY KEY ("indexId","date","minute")
);

-- CreateTable
CREATE TABLE "LiveSpell" (
    "id" TEXT NOT NULL,
    "indexId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "cause" TEXT NOT NULL,
    "level" DOUBLE PRECISION,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),
    "endedBy" TEXT,
    "outcome" TEXT,

    CONSTRAINT "LiveSpell_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" TEXT NOT NULL,
    "ownerId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "secretHash" TEXT NOT NULL,
    "ending" TEXT NOT NULL,
    "scopes" TEXT[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),
    "lastUsedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "LiveSpell_indexId_endedAt_idx" ON "LiveSpell"("indexId", "endedAt");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_secretHash_key" ON "ApiToken"("secretHash");

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
