-- Whatever was put before versions were recorded was put under version 2.
ALTER TABLE "Motion" ADD COLUMN "engine" INTEGER NOT NULL DEFAULT 2;
ALTER TABLE "Motion" ALTER COLUMN "engine" DROP DEFAULT;
