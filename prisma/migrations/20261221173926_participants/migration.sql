-- AlterEnum
ALTER TYPE "AdmissionStatus" ADD VALUE 'rejected';

-- AlterTable
ALTER TABLE "Admission" ADD COLUMN     "cause" TEXT,
ADD COLUMN     "papers" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "proposedExclusion" JSONB,
ADD COLUMN     "reason" TEXT,
ADD COLUMN     "since" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

-- AlterTable
ALTER TABLE "Company" ADD COLUMN     "address" TEXT,
ADD COLUMN     "vatNumber" TEXT;

-- CreateTable
CREATE TABLE "BalanceGroup" (
    "companyId" UUID NOT NULL,
    "borderId" TEXT NOT NULL,
    "firstMonth" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "eic" TEXT NOT NULL,

    CONSTRAINT "BalanceGroup_pkey" PRIMARY KEY ("companyId","borderId","firstMonth")
);

-- CreateTable
CREATE TABLE "Partnership" (
    "id" UUID NOT NULL,
    "borderId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "counterpartId" UUID NOT NULL,
    "firstMonth" TEXT NOT NULL,
    "lastMonth" TEXT NOT NULL,
    "isConfirmed" BOOLEAN NOT NULL,

    CONSTRAINT "Partnership_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Insolvency" (
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,

    CONSTRAINT "Insolvency_pkey" PRIMARY KEY ("companyId","officeId")
);

-- CreateTable
CREATE TABLE "VatRate" (
    "id" BIGSERIAL NOT NULL,
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,
    "percent" DECIMAL(4,2) NOT NULL,

    CONSTRAINT "VatRate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CoverMovement" (
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "reference" TEXT NOT NULL,
    "guaranteeId" UUID,
    "bank" TEXT,
    "rating" TEXT,
    "expiresOn" TEXT,

    CONSTRAINT "CoverMovement_pkey" PRIMARY KEY ("companyId","officeId","number")
);

-- CreateTable
CREATE TABLE "GuaranteeReminder" (
    "guaranteeId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "GuaranteeReminder_pkey" PRIMARY KEY ("guaranteeId")
);

-- CreateIndex
CREATE INDEX "Partnership_companyId_borderId_idx" ON "Partnership"("companyId", "borderId");

-- CreateIndex
CREATE INDEX "Partnership_counterpartId_borderId_idx" ON "Partnership"("counterpartId", "borderId");

-- CreateIndex
CREATE INDEX "VatRate_companyId_officeId_id_idx" ON "VatRate"("companyId", "officeId", "id");

-- CreateIndex
CREATE INDEX "GuaranteeReminder_dueAt_idx" ON "GuaranteeReminder"("dueAt");

-- AddForeignKey
ALTER TABLE "BalanceGroup" ADD CONSTRAINT "BalanceGroup_companyId_borderId_fkey" FOREIGN KEY ("companyId", "borderId") REFERENCES "Admission"("companyId", "borderId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Partnership" ADD CONSTRAINT "Partnership_companyId_borderId_fkey" FOREIGN KEY ("companyId", "borderId") REFERENCES "Admission"("companyId", "borderId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Partnership" ADD CONSTRAINT "Partnership_counterpartId_borderId_fkey" FOREIGN KEY ("counterpartId", "borderId") REFERENCES "Admission"("companyId", "borderId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Insolvency" ADD CONSTRAINT "Insolvency_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VatRate" ADD CONSTRAINT "VatRate_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CoverMovement" ADD CONSTRAINT "CoverMovement_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What Prisma cannot express.
ALTER TABLE "Partnership" ADD CONSTRAINT "Partnership_whole_months"
    CHECK ("firstMonth" <= "lastMonth" AND "companyId" <> "counterpartId");
ALTER TABLE "VatRate" ADD CONSTRAINT "VatRate_not_negative" CHECK ("percent" >= 0);
ALTER TABLE "CoverMovement" ADD CONSTRAINT "CoverMovement_positive" CHECK ("amount" > 0 AND "number" >= 1);
ALTER TABLE "CoverMovement" ADD CONSTRAINT "CoverMovement_whole_guarantee"
    CHECK (num_nulls("guaranteeId", "bank", "rating", "expiresOn") IN (0, 4));

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "VatRate" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "CoverMovement" EXECUTE FUNCTION refuse_change();
