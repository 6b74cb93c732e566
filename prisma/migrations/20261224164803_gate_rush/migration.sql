ALTER TABLE "LadderVersion" DROP CONSTRAINT "LadderVersion_counts";

-- AlterTable
ALTER TABLE "LadderVersion" ALTER COLUMN "bids" SET DATA TYPE JSON;

-- AlterTable
ALTER TABLE "Award" ALTER COLUMN "bids" SET DATA TYPE JSON;

-- AlterTable
ALTER TABLE "Result" ALTER COLUMN "curve" SET DATA TYPE JSON;

-- AlterTable
ALTER TABLE "Right" ADD COLUMN     "awaitsInvoice" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "Right_holderId_awaitsInvoice_idx" ON "Right"("holderId", "awaitsInvoice");

UPDATE "Right" SET "awaitsInvoice" = true WHERE "auctionId" IS NOT NULL AND "sourceId" IS NULL;

ALTER TABLE "LadderVersion" ADD CONSTRAINT "LadderVersion_counts"
    CHECK ("version" >= 1 AND "bidCount" = json_array_length("bids"));

DROP TRIGGER announce ON "Event";

-- A submission has its events announced after its commit, since transactions that notify commit one at a time.
CREATE TRIGGER announce AFTER INSERT ON "Event"
    FOR EACH STATEMENT WHEN (current_setting('tieline.announces', true) IS DISTINCT FROM 'later')
    EXECUTE FUNCTION announce_events();
