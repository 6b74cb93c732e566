-- CreateTable
CREATE TABLE "Payment" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "valueOn" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "currency" TEXT,
    "foreignAmount" DECIMAL(20,2),
    "rate" DECIMAL(12,6),
    "bookedAt" TIMESTAMPTZ(3) NOT NULL,
    "refundOfId" UUID,

    CONSTRAINT "Payment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PaymentReversal" (
    "paymentId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "reason" TEXT NOT NULL,

    CONSTRAINT "PaymentReversal_pkey" PRIMARY KEY ("paymentId")
);

-- CreateTable
CREATE TABLE "DatedRate" (
    "officeId" UUID NOT NULL,
    "series" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "value" DECIMAL(12,6) NOT NULL,

    CONSTRAINT "DatedRate_pkey" PRIMARY KEY ("officeId","series","day")
);

-- CreateTable
CREATE TABLE "DebitFile" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "idempotencyKey" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "xml" TEXT NOT NULL,

    CONSTRAINT "DebitFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DirectDebit" (
    "invoiceId" UUID NOT NULL,
    "attempt" INTEGER NOT NULL,
    "fileId" UUID NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "collectOn" TEXT NOT NULL,
    "returnedAt" TIMESTAMPTZ(3),

    CONSTRAINT "DirectDebit_pkey" PRIMARY KEY ("invoiceId","attempt")
);

-- CreateIndex
CREATE UNIQUE INDEX "Payment_rank_key" ON "Payment"("rank");

-- CreateIndex
CREATE INDEX "Payment_companyId_idx" ON "Payment"("companyId");

-- CreateIndex
CREATE INDEX "Payment_refundOfId_idx" ON "Payment"("refundOfId");

-- CreateIndex
CREATE UNIQUE INDEX "Payment_officeId_key_key" ON "Payment"("officeId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "DebitFile_rank_key" ON "DebitFile"("rank");

-- CreateIndex
CREATE UNIQUE INDEX "DebitFile_officeId_idempotencyKey_key" ON "DebitFile"("officeId", "idempotencyKey");

-- CreateIndex
CREATE INDEX "DirectDebit_fileId_idx" ON "DirectDebit"("fileId");

-- AddForeignKey
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_refundOfId_fkey" FOREIGN KEY ("refundOfId") REFERENCES "Payment"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentReversal" ADD CONSTRAINT "PaymentReversal_paymentId_fkey" FOREIGN KEY ("paymentId") REFERENCES "Payment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DirectDebit" ADD CONSTRAINT "DirectDebit_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "DebitFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Payment" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "PaymentReversal" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "DebitFile" EXECUTE FUNCTION refuse_change();
