-- CreateTable
CREATE TABLE "Revision" (
    "subject" TEXT NOT NULL,
    "stamp" UUID NOT NULL,

    CONSTRAINT "Revision_pkey" PRIMARY KEY ("subject")
);

-- CreateTable
CREATE TABLE "Claim" (
    "id" UUID NOT NULL,
    "partId" INTEGER NOT NULL,
    "targetIds" BIGINT[],
    "settlesAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Claim_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Claim_partId_idx" ON "Claim"("partId");

-- CreateIndex
CREATE INDEX "ChangeTarget_pending_channel_idx" ON "ChangeTarget"("partId") WHERE ("status" = 'pending' AND "address" IS NOT NULL);

-- CreateIndex
CREATE INDEX "Customer_held_idx" ON "Customer"("oltId") WHERE ("portChange" IS NOT NULL);

-- AddForeignKey
ALTER TABLE "Claim" ADD CONSTRAINT "Claim_partId_fkey" FOREIGN KEY ("partId") REFERENCES "ChangePart"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Room for a second version of each row on its page. A bulk grant then touches none of the indexes.
ALTER TABLE "Customer" SET (fillfactor = 50);
