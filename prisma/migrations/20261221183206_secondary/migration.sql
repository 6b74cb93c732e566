-- CreateEnum
CREATE TYPE "TransferStatus" AS ENUM ('pending', 'accepted', 'declined', 'withdrawn', 'lapsed', 'void');

-- CreateEnum
CREATE TYPE "ResaleStatus" AS ENUM ('pending', 'returned', 'settled', 'withdrawn', 'void');

-- CreateEnum
CREATE TYPE "PostingSide" AS ENUM ('buy', 'sell');

-- CreateTable
CREATE TABLE "Transfer" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "borderId" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "rightId" UUID NOT NULL,
    "newRightId" UUID,
    "transferorId" UUID NOT NULL,
    "transfereeId" UUID NOT NULL,
    "idempotencyKey" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "runs" JSONB NOT NULL,
    "status" "TransferStatus" NOT NULL,
    "offeredAt" TIMESTAMPTZ(3) NOT NULL,
    "deadline" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "Transfer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Resale" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "borderId" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "delivery" TEXT NOT NULL,
    "product" TEXT NOT NULL,
    "isHeldElsewhere" BOOLEAN NOT NULL,
    "rightId" UUID NOT NULL,
    "holderId" UUID NOT NULL,
    "idempotencyKey" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "runs" JSONB NOT NULL,
    "status" "ResaleStatus" NOT NULL,
    "madeAt" TIMESTAMPTZ(3) NOT NULL,
    "deadline" TIMESTAMPTZ(3) NOT NULL,
    "isInOffer" BOOLEAN NOT NULL DEFAULT false,
    "reason" TEXT,
    "settledAt" TIMESTAMPTZ(3),
    "amount" DECIMAL(20,2),
    "lines" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "Resale_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Posting" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "borderId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "side" "PostingSide" NOT NULL,
    "direction" TEXT NOT NULL,
    "product" TEXT NOT NULL,
    "firstDay" TEXT NOT NULL,
    "lastDay" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,
    "priceCents" INTEGER,
    "note" TEXT,
    "postedAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Posting_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Transfer_rank_key" ON "Transfer"("rank");

-- CreateIndex
CREATE INDEX "Transfer_transfereeId_idx" ON "Transfer"("transfereeId");

-- CreateIndex
CREATE INDEX "Transfer_status_deadline_idx" ON "Transfer"("status", "deadline");

-- CreateIndex
CREATE UNIQUE INDEX "Transfer_transferorId_idempotencyKey_key" ON "Transfer"("transferorId", "idempotencyKey");

-- CreateIndex
CREATE UNIQUE INDEX "Resale_rank_key" ON "Resale"("rank");

-- CreateIndex
CREATE INDEX "Resale_direction_delivery_idx" ON "Resale"("direction", "delivery");

-- CreateIndex
CREATE INDEX "Resale_status_deadline_idx" ON "Resale"("status", "deadline");

-- CreateIndex
CREATE UNIQUE INDEX "Resale_holderId_idempotencyKey_key" ON "Resale"("holderId", "idempotencyKey");

-- CreateIndex
CREATE UNIQUE INDEX "Posting_rank_key" ON "Posting"("rank");

-- CreateIndex
CREATE INDEX "Posting_borderId_expiresAt_idx" ON "Posting"("borderId", "expiresAt");

-- What Prisma cannot express.
ALTER TABLE "Transfer" ADD CONSTRAINT "Transfer_two_sides" CHECK ("transferorId" <> "transfereeId");
ALTER TABLE "Transfer" ADD CONSTRAINT "Transfer_ending" CHECK (("endedAt" IS NULL) = ("status" = 'pending') AND ("newRightId" IS NOT NULL) = ("status" = 'accepted'));
ALTER TABLE "Resale" ADD CONSTRAINT "Resale_amount" CHECK (("amount" IS NOT NULL) = ("status" = 'settled') AND "amount" >= 0);

CREATE TRIGGER irrevocable BEFORE UPDATE OR DELETE ON "Transfer" FOR EACH ROW WHEN (OLD."status" <> 'pending') EXECUTE FUNCTION refuse_change();
