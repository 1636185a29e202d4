-- AlterTable
ALTER TABLE "AuditEntry" ADD COLUMN     "requestId" TEXT;

-- CreateTable
CREATE TABLE "TrapTotal" (
    "outcome" TEXT NOT NULL,
    "count" BIGINT NOT NULL,

    CONSTRAINT "TrapTotal_pkey" PRIMARY KEY ("outcome")
);
