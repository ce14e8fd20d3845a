-- AlterTable
ALTER TABLE "Delivery" ADD COLUMN     "indexIds" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "Notice" ADD COLUMN     "alsoConcerns" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "parts" TEXT;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "indexIds" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "Webhook" ADD COLUMN     "userId" TEXT;

-- CreateTable
CREATE TABLE "PublicIndex" (
    "indexId" TEXT NOT NULL,

    CONSTRAINT "PublicIndex_pkey" PRIMARY KEY ("indexId")
);

-- An event's notice names only the first index that it changes. Its treatment knows the others.
UPDATE "Notice" n SET "alsoConcerns" = array_remove(t."indexIds", n."indexId")
FROM "Treatment" t WHERE n.kind = 'event' AND t.id = n."reviewId" AND t."indexIds" IS NOT NULL;
