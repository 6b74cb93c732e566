-- CreateEnum
CREATE TYPE "DefaultStatus" AS ENUM ('proposed', 'lapsed', 'dismissed', 'confirmed');

-- AlterTable
ALTER TABLE "Admission" ADD COLUMN     "owesGuarantee" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "Dunning" (
    "invoiceId" UUID NOT NULL,
    "dueOn" TEXT NOT NULL,
    "checkAfter" TEXT,
    "isLate" BOOLEAN NOT NULL DEFAULT false,
    "reminders" INTEGER NOT NULL DEFAULT 0,
    "remindedOn" TEXT,

    CONSTRAINT "Dunning_pkey" PRIMARY KEY ("invoiceId")
);

-- CreateTable
CREATE TABLE "GuaranteeDuty" (
    "rightId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "borderId" TEXT NOT NULL,
    "dueOn" TEXT NOT NULL,
    "needed" DECIMAL(20,2),
    "guaranteed" DECIMAL(20,2),
    "isOverdue" BOOLEAN NOT NULL DEFAULT false,
    "basis" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "GuaranteeDuty_pkey" PRIMARY KEY ("rightId")
);

-- CreateTable
CREATE TABLE "DefaultCase" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "invoiceId" UUID,
    "rightId" UUID,
    "grounds" TEXT NOT NULL,
    "status" "DefaultStatus" NOT NULL DEFAULT 'proposed',
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),
    "reason" TEXT,
    "consequences" JSONB,

    CONSTRAINT "DefaultCase_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Release" (
    "id" UUID NOT NULL,
    "defaultId" UUID NOT NULL,
    "rightId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "delivery" TEXT NOT NULL,
    "product" TEXT NOT NULL,
    "runs" JSONB NOT NULL,
    "monthlyMw" INTEGER NOT NULL,
    "isInOffer" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Release_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Dispute" (
    "invoiceId" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "raisedAt" TIMESTAMPTZ(3) NOT NULL,
    "grounds" TEXT NOT NULL,
    "answeredAt" TIMESTAMPTZ(3),
    "isUpheld" BOOLEAN,
    "answer" TEXT,

    CONSTRAINT "Dispute_pkey" PRIMARY KEY ("invoiceId")
);

-- CreateIndex
CREATE INDEX "Dunning_checkAfter_idx" ON "Dunning"("checkAfter");

-- CreateIndex
CREATE INDEX "Dunning_isLate_idx" ON "Dunning"("isLate");

-- CreateIndex
CREATE UNIQUE INDEX "DefaultCase_rank_key" ON "DefaultCase"("rank");

-- CreateIndex
CREATE INDEX "DefaultCase_invoiceId_idx" ON "DefaultCase"("invoiceId");

-- CreateIndex
CREATE INDEX "DefaultCase_rightId_idx" ON "DefaultCase"("rightId");

-- CreateIndex
CREATE INDEX "Release_defaultId_idx" ON "Release"("defaultId");

-- CreateIndex
CREATE INDEX "Release_isInOffer_delivery_idx" ON "Release"("isInOffer", "delivery");

-- CreateIndex
CREATE UNIQUE INDEX "Dispute_rank_key" ON "Dispute"("rank");

-- AddForeignKey
ALTER TABLE "Dunning" ADD CONSTRAINT "Dunning_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GuaranteeDuty" ADD CONSTRAINT "GuaranteeDuty_rightId_fkey" FOREIGN KEY ("rightId") REFERENCES "Right"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DefaultCase" ADD CONSTRAINT "DefaultCase_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DefaultCase" ADD CONSTRAINT "DefaultCase_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Release" ADD CONSTRAINT "Release_defaultId_fkey" FOREIGN KEY ("defaultId") REFERENCES "DefaultCase"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Release" ADD CONSTRAINT "Release_rightId_fkey" FOREIGN KEY ("rightId") REFERENCES "Right"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Dispute" ADD CONSTRAINT "Dispute_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
