-- CreateTable
CREATE TABLE "StandingLadder" (
    "id" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "product" TEXT NOT NULL,
    "sourceId" TEXT NOT NULL,
    "bids" JSONB NOT NULL,
    "bidCount" INTEGER NOT NULL,
    "setById" UUID NOT NULL,
    "setAt" TIMESTAMPTZ(3) NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StandingLadder_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Placement" (
    "auctionId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "obstacle" TEXT,
    "refusedOffer" INTEGER[],

    CONSTRAINT "Placement_pkey" PRIMARY KEY ("auctionId","companyId")
);

-- CreateTable
CREATE TABLE "BidLimit" (
    "companyId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "horizon" TEXT NOT NULL,
    "maxPriceCents" INTEGER,
    "maxMw" INTEGER,

    CONSTRAINT "BidLimit_pkey" PRIMARY KEY ("companyId","direction","horizon")
);

-- CreateIndex
CREATE INDEX "StandingLadder_direction_horizon_product_idx" ON "StandingLadder"("direction", "horizon", "product");

-- CreateIndex
CREATE UNIQUE INDEX "StandingLadder_companyId_direction_horizon_product_key" ON "StandingLadder"("companyId", "direction", "horizon", "product");

-- CreateIndex
CREATE INDEX "Placement_companyId_at_idx" ON "Placement"("companyId", "at");

-- AddForeignKey
ALTER TABLE "StandingLadder" ADD CONSTRAINT "StandingLadder_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StandingLadder" ADD CONSTRAINT "StandingLadder_setById_fkey" FOREIGN KEY ("setById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Placement" ADD CONSTRAINT "Placement_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "StandingLadder" ADD CHECK ("bidCount" > 0);
ALTER TABLE "BidLimit" ADD CHECK (num_nonnulls("maxPriceCents", "maxMw") > 0 AND "maxPriceCents" >= 0 AND "maxMw" >= 0);
