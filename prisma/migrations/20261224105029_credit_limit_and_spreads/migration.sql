-- AlterTable
ALTER TABLE "Closing" ADD COLUMN     "dropped" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "reserved" JSONB NOT NULL DEFAULT '{}';

-- AlterTable
ALTER TABLE "Right" ADD COLUMN     "isSecured" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "DayAheadSpread" (
    "borderId" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "cents" INTEGER NOT NULL,

    CONSTRAINT "DayAheadSpread_pkey" PRIMARY KEY ("borderId","hour")
);

-- CreateTable
CREATE TABLE "CompensationCap" (
    "borderId" TEXT NOT NULL,
    "year" INTEGER NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,

    CONSTRAINT "CompensationCap_pkey" PRIMARY KEY ("borderId","year")
);

-- What is paid the day-ahead spread gets its price later. All else of a compensation stays append-only.
ALTER TABLE "Compensation" DROP CONSTRAINT "Compensation_settlement";
ALTER TABLE "Compensation" ADD CONSTRAINT "Compensation_settlement" CHECK ("settlement" IN ('paid-out', 'off-invoice', 'price-repaid', 'spread', 'spread-capped') OR ("settlement" IN ('force-majeure', 'not-compensated', 'awaits-spread') AND "amount" = 0));
DROP TRIGGER append_only ON "Compensation";
CREATE TRIGGER append_only BEFORE UPDATE OF "id", "rank", "curtailmentId", "rightId", "holderId", "month", "firstHour", "endHour", "mwh" OR DELETE OR TRUNCATE ON "Compensation" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER fixed_price BEFORE UPDATE ON "Compensation" FOR EACH ROW WHEN (OLD."settlement" NOT IN ('spread', 'spread-capped', 'awaits-spread')) EXECUTE FUNCTION refuse_change();
