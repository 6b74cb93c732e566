-- CreateEnum
CREATE TYPE "MailChoice" AS ENUM ('all', 'important', 'none');

-- DropIndex
DROP INDEX "AuditEntry_companyId_id_idx";

-- DropIndex
DROP INDEX "Notice_companyId_at_idx";

-- AlterTable
ALTER TABLE "AuditEntry" ADD COLUMN     "publicId" UUID NOT NULL;

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "failingSince" TIMESTAMPTZ(3),
ADD COLUMN     "failures" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "isOverdue" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "refusedSince" TIMESTAMPTZ(3),
ADD COLUMN     "retryAt" TIMESTAMPTZ(3),
ADD COLUMN     "written" BIGSERIAL NOT NULL;

-- AlterTable
ALTER TABLE "Notice" ADD COLUMN     "awaitsMail" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "written" BIGSERIAL NOT NULL;

-- CreateTable
CREATE TABLE "NoticeRead" (
    "noticeId" UUID NOT NULL,
    "userId" UUID NOT NULL,

    CONSTRAINT "NoticeRead_pkey" PRIMARY KEY ("userId","noticeId")
);

-- CreateTable
CREATE TABLE "NoticeSettings" (
    "userId" UUID NOT NULL,
    "byMail" "MailChoice" NOT NULL,

    CONSTRAINT "NoticeSettings_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "Mailing" (
    "singleton" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "Mailing_pkey" PRIMARY KEY ("singleton")
);

-- CreateIndex
CREATE UNIQUE INDEX "AuditEntry_publicId_key" ON "AuditEntry"("publicId");

-- CreateIndex
CREATE INDEX "AuditEntry_at_id_idx" ON "AuditEntry"("at", "id");

-- CreateIndex
CREATE INDEX "AuditEntry_companyId_at_idx" ON "AuditEntry"("companyId", "at");

-- CreateIndex
CREATE INDEX "AuditEntry_concernedId_at_idx" ON "AuditEntry"("concernedId", "at");

-- CreateIndex
CREATE INDEX "AuditEntry_auctionId_idx" ON "AuditEntry"("auctionId");

-- CreateIndex
CREATE INDEX "Mail_failures_written_idx" ON "Mail"("failures", "written");

-- CreateIndex
CREATE INDEX "Notice_companyId_at_written_idx" ON "Notice"("companyId", "at", "written");

-- CreateIndex
CREATE INDEX "Notice_awaitsMail_written_idx" ON "Notice"("awaitsMail", "written");

-- AddForeignKey
ALTER TABLE "NoticeRead" ADD CONSTRAINT "NoticeRead_noticeId_fkey" FOREIGN KEY ("noticeId") REFERENCES "Notice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
