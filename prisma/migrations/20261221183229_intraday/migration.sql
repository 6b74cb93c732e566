-- CreateEnum
CREATE TYPE "IntradayStage" AS ENUM ('opened', 'assessed', 'accepted', 'matched', 'finished', 'cancelled');

-- CreateEnum
CREATE TYPE "IntradayRequestStatus" AS ENUM ('received', 'replaced', 'withdrawn', 'preliminary', 'conditional', 'accepted', 'rejected', 'refused', 'cancelled');

-- CreateEnum
CREATE TYPE "IntradayScheduleStatus" AS ENUM ('due', 'matched', 'missing', 'wrong');

-- CreateTable
CREATE TABLE "IntradaySession" (
    "id" TEXT NOT NULL,
    "borderId" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "stage" "IntradayStage" NOT NULL,
    "dueAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "IntradaySession_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "IntradayRequest" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "companyId" UUID NOT NULL,
    "idempotencyKey" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "sessionId" TEXT,
    "firstHour" INTEGER NOT NULL,
    "mw" INTEGER[],
    "replacesId" UUID,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "status" "IntradayRequestStatus" NOT NULL,
    "reason" TEXT,
    "rightId" UUID,

    CONSTRAINT "IntradayRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "IntradaySchedule" (
    "id" UUID NOT NULL,
    "sessionId" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "counterpartId" UUID NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "acceptedMw" INTEGER[],
    "mw" INTEGER[],
    "status" "IntradayScheduleStatus" NOT NULL,

    CONSTRAINT "IntradaySchedule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "IntradayStanding" (
    "borderId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "faults" INTEGER NOT NULL,
    "warnedAt" TIMESTAMPTZ(3),
    "excludedAt" TIMESTAMPTZ(3),

    CONSTRAINT "IntradayStanding_pkey" PRIMARY KEY ("borderId","companyId")
);

-- CreateTable
CREATE TABLE "IntradaySuspension" (
    "borderId" TEXT NOT NULL,
    "officeId" UUID NOT NULL,
    "reason" TEXT NOT NULL,

    CONSTRAINT "IntradaySuspension_pkey" PRIMARY KEY ("borderId","officeId")
);

-- CreateIndex
CREATE INDEX "IntradaySession_dueAt_idx" ON "IntradaySession"("dueAt");

-- CreateIndex
CREATE INDEX "IntradaySession_borderId_day_idx" ON "IntradaySession"("borderId", "day");

-- CreateIndex
CREATE INDEX "IntradayRequest_direction_day_rank_idx" ON "IntradayRequest"("direction", "day", "rank");

-- CreateIndex
CREATE INDEX "IntradayRequest_sessionId_idx" ON "IntradayRequest"("sessionId");

-- CreateIndex
CREATE UNIQUE INDEX "IntradayRequest_companyId_idempotencyKey_key" ON "IntradayRequest"("companyId", "idempotencyKey");

-- CreateIndex
CREATE UNIQUE INDEX "IntradaySchedule_sessionId_direction_companyId_key" ON "IntradaySchedule"("sessionId", "direction", "companyId");

-- AddForeignKey
ALTER TABLE "IntradayRequest" ADD CONSTRAINT "IntradayRequest_sessionId_fkey" FOREIGN KEY ("sessionId") REFERENCES "IntradaySession"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "IntradaySchedule" ADD CONSTRAINT "IntradaySchedule_sessionId_fkey" FOREIGN KEY ("sessionId") REFERENCES "IntradaySession"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "IntradayRequest"
  ADD CHECK (0 <= ALL (mw) AND 0 < ANY (mw)),
  ADD CHECK (status NOT IN ('conditional', 'accepted') OR "rightId" IS NOT NULL);
ALTER TABLE "IntradaySession" ADD CHECK (("dueAt" IS NULL) = (stage IN ('finished', 'cancelled')));
ALTER TABLE "IntradayStanding" ADD CHECK ("excludedAt" IS NULL OR "warnedAt" IS NOT NULL);

CREATE TRIGGER outcome_only
  BEFORE DELETE OR TRUNCATE OR UPDATE OF rank, "companyId", direction, "sessionId", "firstHour", mw, "receivedAt"
  ON "IntradayRequest" EXECUTE FUNCTION refuse_change();
