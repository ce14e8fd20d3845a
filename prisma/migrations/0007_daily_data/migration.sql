-- CreateTable
CREATE TABLE "DailyLoad" (
    "seq" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actorId" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "stateHash" TEXT NOT NULL,
    "summary" TEXT NOT NULL,

    CONSTRAINT "DailyLoad_pkey" PRIMARY KEY ("seq")
);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "DailyLoad"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
