-- AlterTable
ALTER TABLE "Change" ADD COLUMN     "isSystem" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "ChangeTarget" ADD COLUMN     "subject" TEXT;

-- AlterTable
ALTER TABLE "Olt" ADD COLUMN     "dataLostAt" TIMESTAMPTZ(3),
ADD COLUMN     "isIsam" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "startProgress" INTEGER,
ADD COLUMN     "statusBitmap" BIGINT;

-- CreateTable
CREATE TABLE "IsamState" (
    "oltId" INTEGER NOT NULL,
    "data" JSONB NOT NULL,
    "readAt" TIMESTAMPTZ(3),
    "healthReadAt" TIMESTAMPTZ(3),
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "askedAt" TIMESTAMPTZ(3),
    "error" TEXT,

    CONSTRAINT "IsamState_pkey" PRIMARY KEY ("oltId")
);

-- CreateTable
CREATE TABLE "SlotDay" (
    "oltId" INTEGER NOT NULL,
    "day" TIMESTAMPTZ(3) NOT NULL,
    "slot" INTEGER NOT NULL,
    "samples" BYTEA NOT NULL,

    CONSTRAINT "SlotDay_pkey" PRIMARY KEY ("oltId","day","slot")
);

-- CreateIndex
CREATE INDEX "SlotDay_day_idx" ON "SlotDay"("day");

-- AddForeignKey
ALTER TABLE "IsamState" ADD CONSTRAINT "IsamState_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SlotDay" ADD CONSTRAINT "SlotDay_oltId_fkey" FOREIGN KEY ("oltId") REFERENCES "Olt"("id") ON DELETE CASCADE ON UPDATE CASCADE;
