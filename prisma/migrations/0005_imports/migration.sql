-- CreateTable
CREATE TABLE "SavedMapping" (
    "signature" TEXT NOT NULL,
    "mapping" TEXT NOT NULL,

    CONSTRAINT "SavedMapping_pkey" PRIMARY KEY ("signature")
);

-- CreateTable
CREATE TABLE "Calendar" (
    "country" TEXT NOT NULL,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "exceptions" TEXT[],
    "source" TEXT NOT NULL,
    "loadedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Calendar_pkey" PRIMARY KEY ("country")
);
