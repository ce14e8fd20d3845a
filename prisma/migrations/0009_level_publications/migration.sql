-- CreateTable
CREATE TABLE "LevelPublication" (
    "indexId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "base" DOUBLE PRECISION NOT NULL,
    "from" TEXT NOT NULL,
    "through" TEXT NOT NULL,
    "inputsHash" TEXT NOT NULL,
    "seriesHash" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actorName" TEXT NOT NULL,
    "motionId" TEXT,

    CONSTRAINT "LevelPublication_pkey" PRIMARY KEY ("indexId","number")
);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "LevelPublication"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
