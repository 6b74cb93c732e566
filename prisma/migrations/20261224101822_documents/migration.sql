-- AlterTable
ALTER TABLE "Border" ADD COLUMN     "officeAreaEic" TEXT,
ADD COLUMN     "otherAreaEic" TEXT;

-- CreateTable
CREATE TABLE "ScheduleRevision" (
    "holderId" UUID NOT NULL,
    "documentId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "covers" TEXT[],

    CONSTRAINT "ScheduleRevision_pkey" PRIMARY KEY ("holderId","documentId","revision")
);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "ScheduleRevision" EXECUTE FUNCTION refuse_change();
