-- AlterTable
ALTER TABLE "Derivation" ADD COLUMN     "beatAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Webhook" ADD COLUMN     "disabledAt" TIMESTAMPTZ(3);
