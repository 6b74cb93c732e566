-- CreateTable
CREATE TABLE "PendingDraw" (
    "id" BIGSERIAL NOT NULL,
    "auctionId" TEXT NOT NULL,
    "officeId" UUID NOT NULL,

    CONSTRAINT "PendingDraw_pkey" PRIMARY KEY ("id")
);
