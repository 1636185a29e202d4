-- AlterTable
ALTER TABLE "Change" ADD COLUMN     "held" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Olt" ADD COLUMN     "restoredAt" TIMESTAMPTZ(3),
ADD COLUMN     "restoredFrom" TIMESTAMPTZ(3);
