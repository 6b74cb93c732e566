-- CreateTable
CREATE TABLE "Usage" (
    "serverId" UUID NOT NULL,
    "counts" JSONB NOT NULL,
    "reportedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Usage_pkey" PRIMARY KEY ("serverId")
);
