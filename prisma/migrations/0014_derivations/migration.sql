-- CreateTable
CREATE TABLE "Derivation" (
    "key" TEXT NOT NULL,
    "owner" TEXT NOT NULL,
    "task" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "progress" TEXT,
    "askedSize" INTEGER NOT NULL,
    "madeSize" INTEGER,
    "fault" TEXT,

    CONSTRAINT "Derivation_pkey" PRIMARY KEY ("key")
);
