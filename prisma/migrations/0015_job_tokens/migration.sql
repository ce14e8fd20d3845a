-- AlterTable
ALTER TABLE "CommandJob" ADD COLUMN     "tokenId" TEXT;
