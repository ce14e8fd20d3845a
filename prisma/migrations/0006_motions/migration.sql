-- CreateTable
CREATE TABLE "Motion" (
    "id" TEXT NOT NULL,
    "series" TEXT NOT NULL,
    "indexId" TEXT,
    "subjectId" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "preparerIds" TEXT[],
    "departs" BOOLEAN NOT NULL,
    "needsChair" BOOLEAN NOT NULL,
    "note" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "outcome" TEXT,

    CONSTRAINT "Motion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MotionVote" (
    "motionId" TEXT NOT NULL,
    "voterId" TEXT NOT NULL,
    "choice" TEXT NOT NULL,
    "comment" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "MotionVote_pkey" PRIMARY KEY ("motionId","voterId")
);

-- CreateIndex
CREATE INDEX "Motion_subjectId_idx" ON "Motion"("subjectId");

-- AddForeignKey
ALTER TABLE "MotionVote" ADD CONSTRAINT "MotionVote_motionId_fkey" FOREIGN KEY ("motionId") REFERENCES "Motion"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MotionVote" ADD CONSTRAINT "MotionVote_voterId_fkey" FOREIGN KEY ("voterId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "MotionVote"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
