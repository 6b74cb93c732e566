-- CreateTable
CREATE TABLE "Heartbeat" (
    "singleton" BOOLEAN NOT NULL DEFAULT true,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Heartbeat_pkey" PRIMARY KEY ("singleton")
);

-- CreateTable
CREATE TABLE "Outage" (
    "from" TIMESTAMPTZ(3) NOT NULL,
    "until" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Outage_pkey" PRIMARY KEY ("from")
);

-- CreateTable
CREATE TABLE "Hold" (
    "auctionId" TEXT NOT NULL,
    "gate" TIMESTAMPTZ(3) NOT NULL,
    "heldAt" TIMESTAMPTZ(3) NOT NULL,
    "reason" TEXT NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "Hold_pkey" PRIMARY KEY ("auctionId","gate")
);

-- AddForeignKey
ALTER TABLE "Hold" ADD CONSTRAINT "Hold_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Heartbeat" ADD CONSTRAINT "Heartbeat_one_row" CHECK ("singleton");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Hold" EXECUTE FUNCTION refuse_change();
