-- CreateTable
CREATE TABLE "Meeting" (
    "id" INTEGER NOT NULL,
    "series" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "startsAt" TIMESTAMPTZ(3) NOT NULL,
    "attendeeIds" TEXT[],
    "guests" TEXT NOT NULL DEFAULT '',
    "openedSeq" INTEGER,
    "closedAt" TIMESTAMPTZ(3),
    "minutesHash" TEXT,

    CONSTRAINT "Meeting_pkey" PRIMARY KEY ("id")
);
