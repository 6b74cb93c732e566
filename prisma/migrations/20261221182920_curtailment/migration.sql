-- CreateTable
CREATE TABLE "Curtailment" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "borderId" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "periods" JSONB NOT NULL,
    "isForceMajeure" BOOLEAN NOT NULL,
    "cause" TEXT NOT NULL,
    "officeId" UUID NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL,
    "confirmation" TEXT NOT NULL,

    CONSTRAINT "Curtailment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Compensation" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "curtailmentId" UUID NOT NULL,
    "rightId" UUID NOT NULL,
    "holderId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "mwh" INTEGER NOT NULL,
    "priceCents" INTEGER NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "settlement" TEXT NOT NULL,

    CONSTRAINT "Compensation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StatementDue" (
    "curtailmentId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StatementDue_pkey" PRIMARY KEY ("curtailmentId","month")
);

-- CreateIndex
CREATE UNIQUE INDEX "Curtailment_confirmation_key" ON "Curtailment"("confirmation");

-- CreateIndex
CREATE INDEX "Curtailment_direction_endHour_idx" ON "Curtailment"("direction", "endHour");

-- CreateIndex
CREATE UNIQUE INDEX "Compensation_rank_key" ON "Compensation"("rank");

-- CreateIndex
CREATE INDEX "Compensation_holderId_month_idx" ON "Compensation"("holderId", "month");

-- CreateIndex
CREATE INDEX "Compensation_rightId_idx" ON "Compensation"("rightId");

-- CreateIndex
CREATE UNIQUE INDEX "Compensation_curtailmentId_rightId_firstHour_key" ON "Compensation"("curtailmentId", "rightId", "firstHour");

-- AddForeignKey
ALTER TABLE "Compensation" ADD CONSTRAINT "Compensation_curtailmentId_fkey" FOREIGN KEY ("curtailmentId") REFERENCES "Curtailment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StatementDue" ADD CONSTRAINT "StatementDue_curtailmentId_fkey" FOREIGN KEY ("curtailmentId") REFERENCES "Curtailment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What Prisma cannot express.
ALTER TABLE "Curtailment" ADD CONSTRAINT "Curtailment_hours" CHECK ("firstHour" < "endHour" AND jsonb_array_length("periods") > 0);
ALTER TABLE "Compensation" ADD CONSTRAINT "Compensation_hours" CHECK ("firstHour" < "endHour" AND "mwh" > 0);
ALTER TABLE "Compensation" ADD CONSTRAINT "Compensation_amount" CHECK ("priceCents" >= 0 AND "amount" * 100 = "mwh"::numeric * "priceCents");
ALTER TABLE "Compensation" ADD CONSTRAINT "Compensation_settlement" CHECK ("settlement" IN ('paid-out', 'off-invoice') OR ("settlement" IN ('force-majeure', 'not-compensated') AND "amount" = 0));

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Curtailment" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Compensation" EXECUTE FUNCTION refuse_change();
