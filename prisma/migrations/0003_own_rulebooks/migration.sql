-- CreateTable
CREATE TABLE "OwnRulebook" (
    "id" TEXT NOT NULL,
    "fileName" TEXT NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "OwnRulebook_pkey" PRIMARY KEY ("id")
);
