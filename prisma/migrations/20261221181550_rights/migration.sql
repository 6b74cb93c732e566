-- CreateEnum
CREATE TYPE "RightClass" AS ENUM ('intraday', 'daily', 'monthly', 'quarterly', 'yearly');

-- CreateEnum
CREATE TYPE "RightMovementKind" AS ENUM ('award', 'maintenance', 'transfer', 'resale', 'curtailment', 'forfeit', 'lapse', 'cancellation');

-- CreateTable
CREATE TABLE "Right" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "holderId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "class" "RightClass" NOT NULL,
    "auctionId" TEXT,
    "sourceId" UUID,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "pricesCents" INTEGER[],
    "paidUntilHour" INTEGER NOT NULL,

    CONSTRAINT "Right_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RightMovement" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "rightId" UUID NOT NULL,
    "kind" "RightMovementKind" NOT NULL,
    "bookedAt" TIMESTAMPTZ(3) NOT NULL,
    "causeId" UUID,
    "note" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "runs" JSONB NOT NULL,

    CONSTRAINT "RightMovement_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Right_direction_endHour_idx" ON "Right"("direction", "endHour");

-- CreateIndex
CREATE INDEX "Right_holderId_endHour_idx" ON "Right"("holderId", "endHour");

-- CreateIndex
CREATE INDEX "Right_auctionId_idx" ON "Right"("auctionId");

-- CreateIndex
CREATE INDEX "RightMovement_rightId_endHour_idx" ON "RightMovement"("rightId", "endHour");

-- CreateIndex
CREATE INDEX "RightMovement_causeId_idx" ON "RightMovement"("causeId");

-- AddForeignKey
ALTER TABLE "Right" ADD CONSTRAINT "Right_holderId_fkey" FOREIGN KEY ("holderId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Right" ADD CONSTRAINT "Right_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightMovement" ADD CONSTRAINT "RightMovement_rightId_fkey" FOREIGN KEY ("rightId") REFERENCES "Right"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What Prisma cannot express.
ALTER TABLE "Right" ADD CONSTRAINT "Right_hours" CHECK ("firstHour" < "endHour" AND "paidUntilHour" BETWEEN "firstHour" AND "endHour");
ALTER TABLE "Right" ADD CONSTRAINT "Right_from_an_auction" CHECK (("auctionId" IS NULL) = ("class" = 'intraday'));
ALTER TABLE "RightMovement" ADD CONSTRAINT "RightMovement_hours" CHECK ("firstHour" < "endHour" AND jsonb_array_length("runs") > 0);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "RightMovement" EXECUTE FUNCTION refuse_change();
