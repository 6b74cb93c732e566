-- CreateTable
CREATE TABLE "Invoice" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "series" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "number" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "purpose" TEXT NOT NULL,
    "borderId" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "firstMonth" TEXT NOT NULL,
    "lastMonth" TEXT NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL,
    "issuedOn" TEXT NOT NULL,
    "dueOn" TEXT NOT NULL,
    "disputeUntil" TEXT,
    "method" TEXT NOT NULL,
    "net" DECIMAL(20,2) NOT NULL,
    "vatPercent" DECIMAL(4,2) NOT NULL,
    "vat" DECIMAL(20,2) NOT NULL,
    "gross" DECIMAL(20,2) NOT NULL,
    "vatNote" TEXT,
    "followsId" UUID,
    "issuer" JSONB NOT NULL,
    "recipient" JSONB NOT NULL,
    "lines" JSONB NOT NULL,

    CONSTRAINT "Invoice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BilledItem" (
    "key" TEXT NOT NULL,
    "invoiceId" UUID NOT NULL,
    "rightId" UUID,
    "firstHour" INTEGER,
    "endHour" INTEGER,

    CONSTRAINT "BilledItem_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "BankAccount" (
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "iban" TEXT NOT NULL,
    "bic" TEXT,
    "creditorId" TEXT,
    "mandateId" TEXT,
    "mandateSignedOn" TEXT,

    CONSTRAINT "BankAccount_pkey" PRIMARY KEY ("companyId","officeId")
);

-- CreateTable
CREATE TABLE "JournalEntry" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "bookedAt" TIMESTAMPTZ(3) NOT NULL,
    "bookedOn" TEXT NOT NULL,
    "valueOn" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "causeId" UUID,

    CONSTRAINT "JournalEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "JournalLine" (
    "entryId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "account" TEXT NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "companyId" UUID,
    "invoiceId" UUID,
    "borderId" TEXT,

    CONSTRAINT "JournalLine_pkey" PRIMARY KEY ("entryId","position")
);

-- CreateTable
CREATE TABLE "ClosedMonth" (
    "officeId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "closedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ClosedMonth_pkey" PRIMARY KEY ("officeId","month")
);

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_rank_key" ON "Invoice"("rank");

-- CreateIndex
CREATE INDEX "Invoice_officeId_issuedOn_idx" ON "Invoice"("officeId", "issuedOn");

-- CreateIndex
CREATE INDEX "Invoice_companyId_issuedOn_idx" ON "Invoice"("companyId", "issuedOn");

-- CreateIndex
CREATE INDEX "Invoice_reference_idx" ON "Invoice"("reference");

-- CreateIndex
CREATE INDEX "Invoice_followsId_idx" ON "Invoice"("followsId");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_officeId_series_sequence_key" ON "Invoice"("officeId", "series", "sequence");

-- CreateIndex
CREATE INDEX "BilledItem_invoiceId_idx" ON "BilledItem"("invoiceId");

-- CreateIndex
CREATE INDEX "BilledItem_rightId_idx" ON "BilledItem"("rightId");

-- CreateIndex
CREATE UNIQUE INDEX "JournalEntry_rank_key" ON "JournalEntry"("rank");

-- CreateIndex
CREATE INDEX "JournalEntry_officeId_bookedOn_idx" ON "JournalEntry"("officeId", "bookedOn");

-- CreateIndex
CREATE INDEX "JournalEntry_causeId_idx" ON "JournalEntry"("causeId");

-- CreateIndex
CREATE INDEX "JournalLine_invoiceId_idx" ON "JournalLine"("invoiceId");

-- CreateIndex
CREATE INDEX "JournalLine_companyId_account_idx" ON "JournalLine"("companyId", "account");

-- AddForeignKey
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_followsId_fkey" FOREIGN KEY ("followsId") REFERENCES "Invoice"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BilledItem" ADD CONSTRAINT "BilledItem_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "JournalLine" ADD CONSTRAINT "JournalLine_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "JournalEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_adds_up" CHECK ("net" + "vat" = "gross" AND "sequence" >= 1);
ALTER TABLE "JournalLine" ADD CONSTRAINT "JournalLine_names_its_invoice"
    CHECK ("account" <> 'participants' OR ("invoiceId" IS NOT NULL AND "companyId" IS NOT NULL));

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Invoice" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "BilledItem" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "JournalEntry" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "JournalLine" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "ClosedMonth" EXECUTE FUNCTION refuse_change();

CREATE FUNCTION require_no_gap() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM FROM added WHERE added."sequence" > 1 AND NOT EXISTS (
        SELECT FROM "Invoice" earlier
        WHERE (earlier."officeId", earlier."series", earlier."sequence") = (added."officeId", added."series", added."sequence" - 1));
    IF FOUND THEN
        RAISE EXCEPTION 'Invoice numbers leave no gap' USING ERRCODE = 'integrity_constraint_violation';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER no_gap AFTER INSERT ON "Invoice" REFERENCING NEW TABLE AS added EXECUTE FUNCTION require_no_gap();

CREATE FUNCTION require_balance() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM FROM added GROUP BY "entryId" HAVING sum("amount") <> 0;
    IF FOUND THEN
        RAISE EXCEPTION 'A journal entry must balance' USING ERRCODE = 'integrity_constraint_violation';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER balanced AFTER INSERT ON "JournalLine" REFERENCING NEW TABLE AS added EXECUTE FUNCTION require_balance();

CREATE FUNCTION require_open_month() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM FROM added JOIN "ClosedMonth" closed USING ("officeId") WHERE left(added."bookedOn", 7) <= closed."month";
    IF FOUND THEN
        RAISE EXCEPTION 'Nothing is booked into a closed month' USING ERRCODE = 'integrity_constraint_violation';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER open_month AFTER INSERT ON "JournalEntry" REFERENCING NEW TABLE AS added EXECUTE FUNCTION require_open_month();
