-- Version 2 worked out every level that was published before versions were recorded.
ALTER TABLE "LevelPublication" ADD COLUMN "engine" INTEGER NOT NULL DEFAULT 2;
ALTER TABLE "LevelPublication" ALTER COLUMN "engine" DROP DEFAULT;
