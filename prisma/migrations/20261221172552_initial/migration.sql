-- CreateEnum
CREATE TYPE "Role" AS ENUM ('trader', 'operator', 'finance', 'administrator', 'auditor');

-- CreateEnum
CREATE TYPE "AuctionState" AS ENUM ('draft', 'published', 'held', 'closed', 'cleared', 'cancelled');

-- CreateEnum
CREATE TYPE "Horizon" AS ENUM ('yearly', 'quarterly', 'monthly', 'daily');

-- CreateEnum
CREATE TYPE "OfferStatus" AS ENUM ('none', 'indicative', 'final');

-- CreateEnum
CREATE TYPE "MailChoice" AS ENUM ('all', 'important', 'none');

-- CreateEnum
CREATE TYPE "CompanyKind" AS ENUM ('office', 'participant');

-- CreateEnum
CREATE TYPE "AdmissionStatus" AS ENUM ('registered', 'rejected', 'admitted', 'excluded', 'deregistered');

-- CreateEnum
CREATE TYPE "InstallationKind" AS ENUM ('server', 'demo');

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "passwordHash" TEXT NOT NULL,
    "suspendedAt" TIMESTAMPTZ(3),
    "totpKey" TEXT,
    "totpDraftKey" TEXT,
    "totpLastStep" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "tokenHash" TEXT NOT NULL,
    "userId" UUID NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("tokenHash")
);

-- CreateTable
CREATE TABLE "SignInCounter" (
    "key" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SignInCounter_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "codeHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "issuedById" UUID,

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PasswordReset" (
    "codeHash" TEXT NOT NULL,
    "userId" UUID NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "issuedById" UUID,

    CONSTRAINT "PasswordReset_pkey" PRIMARY KEY ("codeHash")
);

-- CreateTable
CREATE TABLE "ApiKey" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "ending" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3),
    "lastUsedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiKey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SecondFactorRule" (
    "officeId" UUID NOT NULL,
    "requiredFrom" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SecondFactorRule_pkey" PRIMARY KEY ("officeId")
);

-- CreateTable
CREATE TABLE "ServerAddress" (
    "singleton" BOOLEAN NOT NULL DEFAULT true,
    "url" TEXT NOT NULL,

    CONSTRAINT "ServerAddress_pkey" PRIMARY KEY ("singleton")
);

-- CreateTable
CREATE TABLE "Auction" (
    "id" TEXT NOT NULL,
    "borderId" TEXT NOT NULL,
    "officeId" UUID NOT NULL,
    "rulebook" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "delivery" TEXT NOT NULL,
    "product" TEXT NOT NULL,
    "run" INTEGER NOT NULL,
    "terms" JSONB NOT NULL,
    "offeredMw" INTEGER[],
    "offerStatus" "OfferStatus" NOT NULL,
    "maintenance" JSONB NOT NULL,
    "offerDueAt" TIMESTAMPTZ(3) NOT NULL,
    "isOfferAlerted" BOOLEAN NOT NULL,
    "opensAt" TIMESTAMPTZ(3) NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,
    "resultsDueAt" TIMESTAMPTZ(3) NOT NULL,
    "contestUntil" TIMESTAMPTZ(3) NOT NULL,
    "holdsAtGate" BOOLEAN NOT NULL,
    "needsApproval" BOOLEAN NOT NULL,
    "state" "AuctionState" NOT NULL,
    "reason" TEXT,

    CONSTRAINT "Auction_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Closing" (
    "auctionId" TEXT NOT NULL,
    "closedAt" TIMESTAMPTZ(3) NOT NULL,
    "groups" JSONB NOT NULL,
    "barred" JSONB NOT NULL,

    CONSTRAINT "Closing_pkey" PRIMARY KEY ("auctionId")
);

-- CreateTable
CREATE TABLE "LadderVersion" (
    "arrival" BIGSERIAL NOT NULL,
    "auctionId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "submittedById" UUID NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "deliveredAt" TIMESTAMPTZ(3),
    "idempotencyKey" TEXT NOT NULL,
    "salt" TEXT NOT NULL,
    "contentHash" TEXT NOT NULL,
    "bidCount" INTEGER NOT NULL,
    "bids" JSONB NOT NULL,

    CONSTRAINT "LadderVersion_pkey" PRIMARY KEY ("arrival")
);

-- CreateTable
CREATE TABLE "FallbackEntry" (
    "id" UUID NOT NULL,
    "auctionId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "enteredById" UUID NOT NULL,
    "channel" TEXT NOT NULL,
    "deliveredAt" TIMESTAMPTZ(3) NOT NULL,
    "enteredAt" TIMESTAMPTZ(3) NOT NULL,
    "bids" JSONB NOT NULL,
    "struckAt" TIMESTAMPTZ(3),

    CONSTRAINT "FallbackEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Border" (
    "id" TEXT NOT NULL,
    "rulebook" TEXT NOT NULL,
    "officeId" UUID NOT NULL,
    "officeArea" TEXT NOT NULL,
    "partnerId" UUID,
    "createsDailyAuctions" BOOLEAN NOT NULL,

    CONSTRAINT "Border_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" UUID NOT NULL,
    "written" BIGSERIAL NOT NULL,
    "companyId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "kind" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "auctionId" TEXT,
    "awaitsMail" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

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

-- CreateTable
CREATE TABLE "Mail" (
    "id" UUID NOT NULL,
    "written" BIGSERIAL NOT NULL,
    "to" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "failingSince" TIMESTAMPTZ(3),
    "retryAt" TIMESTAMPTZ(3),
    "refusedSince" TIMESTAMPTZ(3),
    "isOverdue" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Mail_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" BIGSERIAL NOT NULL,
    "publicId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "action" TEXT NOT NULL,
    "userId" UUID,
    "companyId" UUID,
    "subject" TEXT NOT NULL,
    "auctionId" TEXT,
    "borderId" TEXT,
    "concernedId" UUID,
    "details" JSONB NOT NULL,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Company" (
    "id" UUID NOT NULL,
    "kind" "CompanyKind" NOT NULL,
    "name" TEXT NOT NULL,
    "eic" TEXT NOT NULL,
    "address" TEXT,
    "vatNumber" TEXT,
    "firstBorderId" TEXT,

    CONSTRAINT "Company_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Relation" (
    "officeId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "group" TEXT NOT NULL,

    CONSTRAINT "Relation_pkey" PRIMARY KEY ("officeId","companyId")
);

-- CreateTable
CREATE TABLE "Admission" (
    "companyId" UUID NOT NULL,
    "borderId" TEXT NOT NULL,
    "status" "AdmissionStatus" NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "cause" TEXT,
    "reason" TEXT,
    "proposedExclusion" JSONB,
    "papers" JSONB NOT NULL DEFAULT '{}',

    CONSTRAINT "Admission_pkey" PRIMARY KEY ("companyId","borderId")
);

-- CreateTable
CREATE TABLE "BalanceGroup" (
    "companyId" UUID NOT NULL,
    "borderId" TEXT NOT NULL,
    "firstMonth" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "eic" TEXT NOT NULL,

    CONSTRAINT "BalanceGroup_pkey" PRIMARY KEY ("companyId","borderId","firstMonth")
);

-- CreateTable
CREATE TABLE "Partnership" (
    "id" UUID NOT NULL,
    "borderId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "counterpartId" UUID NOT NULL,
    "firstMonth" TEXT NOT NULL,
    "lastMonth" TEXT NOT NULL,
    "isConfirmed" BOOLEAN NOT NULL,

    CONSTRAINT "Partnership_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Insolvency" (
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,

    CONSTRAINT "Insolvency_pkey" PRIMARY KEY ("companyId","officeId")
);

-- CreateTable
CREATE TABLE "VatRate" (
    "id" BIGSERIAL NOT NULL,
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,
    "percent" DECIMAL(4,2) NOT NULL,

    CONSTRAINT "VatRate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CoverMovement" (
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "reference" TEXT NOT NULL,
    "guaranteeId" UUID,
    "bank" TEXT,
    "rating" TEXT,
    "expiresOn" TEXT,

    CONSTRAINT "CoverMovement_pkey" PRIMARY KEY ("companyId","officeId","number")
);

-- CreateTable
CREATE TABLE "GuaranteeReminder" (
    "guaranteeId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "GuaranteeReminder_pkey" PRIMARY KEY ("guaranteeId")
);

-- CreateTable
CREATE TABLE "Installation" (
    "singleton" BOOLEAN NOT NULL DEFAULT true,
    "id" UUID NOT NULL,
    "kind" "InstallationKind" NOT NULL,
    "clockOffsetMs" BIGINT NOT NULL DEFAULT 0,

    CONSTRAINT "Installation_pkey" PRIMARY KEY ("singleton")
);

-- CreateTable
CREATE TABLE "Event" (
    "id" UUID NOT NULL,
    "written" BIGSERIAL NOT NULL,
    "position" BIGINT,
    "companyId" UUID,
    "data" JSONB NOT NULL,

    CONSTRAINT "Event_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Result" (
    "auctionId" TEXT NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,
    "rulesVersion" INTEGER NOT NULL,
    "bidders" INTEGER NOT NULL,
    "winners" INTEGER NOT NULL,
    "congestionIncome" DECIMAL(20,2) NOT NULL,
    "curve" JSONB,

    CONSTRAINT "Result_pkey" PRIMARY KEY ("auctionId")
);

-- CreateTable
CREATE TABLE "ResultPeriod" (
    "auctionId" TEXT NOT NULL,
    "period" INTEGER NOT NULL,
    "offeredMw" INTEGER NOT NULL,
    "requestedMw" BIGINT NOT NULL,
    "allocatedMw" INTEGER NOT NULL,
    "price" DECIMAL(7,2) NOT NULL,
    "bidders" INTEGER NOT NULL,
    "winners" INTEGER NOT NULL,

    CONSTRAINT "ResultPeriod_pkey" PRIMARY KEY ("auctionId","period")
);

-- CreateTable
CREATE TABLE "Award" (
    "auctionId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "ladderArrival" BIGINT NOT NULL,
    "allocatedMw" INTEGER[],
    "amount" DECIMAL(20,2) NOT NULL,
    "bids" JSONB NOT NULL,

    CONSTRAINT "Award_pkey" PRIMARY KEY ("auctionId","companyId")
);

-- CreateTable
CREATE TABLE "Contest" (
    "id" UUID NOT NULL,
    "auctionId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "raisedById" UUID NOT NULL,
    "raisedAt" TIMESTAMPTZ(3) NOT NULL,
    "grounds" TEXT NOT NULL,
    "answeredAt" TIMESTAMPTZ(3),
    "answer" TEXT,
    "isUpheld" BOOLEAN,

    CONSTRAINT "Contest_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE INDEX "User_companyId_idx" ON "User"("companyId");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Session_expiresAt_idx" ON "Session"("expiresAt");

-- CreateIndex
CREATE INDEX "SignInCounter_expiresAt_idx" ON "SignInCounter"("expiresAt");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_codeHash_key" ON "Invitation"("codeHash");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_companyId_email_key" ON "Invitation"("companyId", "email");

-- CreateIndex
CREATE INDEX "PasswordReset_userId_idx" ON "PasswordReset"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiKey_tokenHash_key" ON "ApiKey"("tokenHash");

-- CreateIndex
CREATE UNIQUE INDEX "ApiKey_userId_name_key" ON "ApiKey"("userId", "name");

-- CreateIndex
CREATE INDEX "Auction_state_closesAt_id_idx" ON "Auction"("state", "closesAt", "id");

-- CreateIndex
CREATE INDEX "Auction_direction_horizon_closesAt_idx" ON "Auction"("direction", "horizon", "closesAt");

-- CreateIndex
CREATE INDEX "Auction_borderId_delivery_idx" ON "Auction"("borderId", "delivery");

-- CreateIndex
CREATE UNIQUE INDEX "LadderVersion_auctionId_companyId_version_key" ON "LadderVersion"("auctionId", "companyId", "version");

-- CreateIndex
CREATE UNIQUE INDEX "LadderVersion_companyId_idempotencyKey_key" ON "LadderVersion"("companyId", "idempotencyKey");

-- CreateIndex
CREATE INDEX "FallbackEntry_auctionId_companyId_idx" ON "FallbackEntry"("auctionId", "companyId");

-- CreateIndex
CREATE INDEX "Notice_companyId_at_written_idx" ON "Notice"("companyId", "at", "written");

-- CreateIndex
CREATE INDEX "Notice_awaitsMail_written_idx" ON "Notice"("awaitsMail", "written");

-- CreateIndex
CREATE INDEX "Mail_failures_written_idx" ON "Mail"("failures", "written");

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
CREATE UNIQUE INDEX "Company_eic_key" ON "Company"("eic");

-- CreateIndex
CREATE INDEX "Admission_borderId_status_idx" ON "Admission"("borderId", "status");

-- CreateIndex
CREATE INDEX "Partnership_companyId_borderId_idx" ON "Partnership"("companyId", "borderId");

-- CreateIndex
CREATE INDEX "Partnership_counterpartId_borderId_idx" ON "Partnership"("counterpartId", "borderId");

-- CreateIndex
CREATE INDEX "VatRate_companyId_officeId_id_idx" ON "VatRate"("companyId", "officeId", "id");

-- CreateIndex
CREATE INDEX "GuaranteeReminder_dueAt_idx" ON "GuaranteeReminder"("dueAt");

-- CreateIndex
CREATE UNIQUE INDEX "Event_position_key" ON "Event"("position");

-- CreateIndex
CREATE UNIQUE INDEX "Award_ladderArrival_key" ON "Award"("ladderArrival");

-- CreateIndex
CREATE INDEX "Contest_auctionId_raisedAt_idx" ON "Contest"("auctionId", "raisedAt");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PasswordReset" ADD CONSTRAINT "PasswordReset_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiKey" ADD CONSTRAINT "ApiKey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Auction" ADD CONSTRAINT "Auction_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Auction" ADD CONSTRAINT "Auction_officeId_fkey" FOREIGN KEY ("officeId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Closing" ADD CONSTRAINT "Closing_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LadderVersion" ADD CONSTRAINT "LadderVersion_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LadderVersion" ADD CONSTRAINT "LadderVersion_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LadderVersion" ADD CONSTRAINT "LadderVersion_submittedById_fkey" FOREIGN KEY ("submittedById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FallbackEntry" ADD CONSTRAINT "FallbackEntry_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FallbackEntry" ADD CONSTRAINT "FallbackEntry_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FallbackEntry" ADD CONSTRAINT "FallbackEntry_enteredById_fkey" FOREIGN KEY ("enteredById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Border" ADD CONSTRAINT "Border_officeId_fkey" FOREIGN KEY ("officeId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Border" ADD CONSTRAINT "Border_partnerId_fkey" FOREIGN KEY ("partnerId") REFERENCES "Company"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notice" ADD CONSTRAINT "Notice_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NoticeRead" ADD CONSTRAINT "NoticeRead_noticeId_fkey" FOREIGN KEY ("noticeId") REFERENCES "Notice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Relation" ADD CONSTRAINT "Relation_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Admission" ADD CONSTRAINT "Admission_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Admission" ADD CONSTRAINT "Admission_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BalanceGroup" ADD CONSTRAINT "BalanceGroup_companyId_borderId_fkey" FOREIGN KEY ("companyId", "borderId") REFERENCES "Admission"("companyId", "borderId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Partnership" ADD CONSTRAINT "Partnership_companyId_borderId_fkey" FOREIGN KEY ("companyId", "borderId") REFERENCES "Admission"("companyId", "borderId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Partnership" ADD CONSTRAINT "Partnership_counterpartId_borderId_fkey" FOREIGN KEY ("counterpartId", "borderId") REFERENCES "Admission"("companyId", "borderId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Insolvency" ADD CONSTRAINT "Insolvency_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VatRate" ADD CONSTRAINT "VatRate_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CoverMovement" ADD CONSTRAINT "CoverMovement_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Result" ADD CONSTRAINT "Result_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ResultPeriod" ADD CONSTRAINT "ResultPeriod_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Result"("auctionId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Award" ADD CONSTRAINT "Award_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Result"("auctionId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Award" ADD CONSTRAINT "Award_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Award" ADD CONSTRAINT "Award_ladderArrival_fkey" FOREIGN KEY ("ladderArrival") REFERENCES "LadderVersion"("arrival") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contest" ADD CONSTRAINT "Contest_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Result"("auctionId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contest" ADD CONSTRAINT "Contest_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contest" ADD CONSTRAINT "Contest_raisedById_fkey" FOREIGN KEY ("raisedById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What Prisma cannot express.
ALTER TABLE "Installation" ADD CONSTRAINT "Installation_one_row" CHECK ("singleton");
ALTER TABLE "Auction" ADD CONSTRAINT "Auction_opens_before_gate" CHECK ("opensAt" < "closesAt");
ALTER TABLE "Auction" ADD CONSTRAINT "Auction_closes_on_final_offer"
    CHECK ("state" NOT IN ('closed', 'cleared') OR "offerStatus" = 'final');
ALTER TABLE "LadderVersion" ADD CONSTRAINT "LadderVersion_counts"
    CHECK ("version" >= 1 AND "bidCount" = jsonb_array_length("bids"));
ALTER TABLE "ResultPeriod" ADD CONSTRAINT "ResultPeriod_within_offer"
    CHECK ("allocatedMw" BETWEEN 0 AND "offeredMw" AND "price" >= 0);
ALTER TABLE "Award" ADD CONSTRAINT "Award_not_negative" CHECK ("amount" >= 0);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'integrity_constraint_violation';
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "LadderVersion" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Closing" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Result" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "ResultPeriod" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Award" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEntry" EXECUTE FUNCTION refuse_change();

CREATE FUNCTION refuse_reopening() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'An auction never returns to an earlier state' USING ERRCODE = 'integrity_constraint_violation';
END $$;

CREATE TRIGGER forward_only BEFORE UPDATE ON "Auction"
    FOR EACH ROW WHEN (NEW."state" < OLD."state" AND (OLD."state", NEW."state") <> ('held', 'published'))
    EXECUTE FUNCTION refuse_reopening();

CREATE FUNCTION require_open_gate() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    -- A trader bids for their own company while the gate is open. The office enters a form that came in time.
    PERFORM FROM "Auction" auction, "User" sender
    WHERE auction."id" = NEW."auctionId" AND sender."id" = NEW."submittedById"
        AND coalesce(NEW."deliveredAt", NEW."receivedAt") >= "opensAt"
        AND coalesce(NEW."deliveredAt", NEW."receivedAt") < "closesAt"
        AND CASE WHEN NEW."deliveredAt" IS NULL
            THEN "state" = 'published' AND sender."companyId" = NEW."companyId"
            ELSE "state" IN ('published', 'held') AND sender."companyId" = "officeId" END;
    IF NOT FOUND THEN
        RAISE EXCEPTION 'The gate is not open to this ladder' USING ERRCODE = 'integrity_constraint_violation';
    END IF;
    RETURN NEW;
END $$;

CREATE TRIGGER open_gate BEFORE INSERT ON "LadderVersion" FOR EACH ROW EXECUTE FUNCTION require_open_gate();

CREATE FUNCTION announce_events() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NOTIFY tieline_events;
    RETURN NULL;
END $$;

CREATE TRIGGER announce AFTER INSERT ON "Event" EXECUTE FUNCTION announce_events();

ALTER TABLE "ServerAddress" ADD CONSTRAINT "ServerAddress_one_row" CHECK ("singleton");

ALTER TABLE "Partnership" ADD CONSTRAINT "Partnership_whole_months"
    CHECK ("firstMonth" <= "lastMonth" AND "companyId" <> "counterpartId");
ALTER TABLE "VatRate" ADD CONSTRAINT "VatRate_not_negative" CHECK ("percent" >= 0);
ALTER TABLE "CoverMovement" ADD CONSTRAINT "CoverMovement_positive" CHECK ("amount" > 0 AND "number" >= 1);
ALTER TABLE "CoverMovement" ADD CONSTRAINT "CoverMovement_whole_guarantee"
    CHECK (num_nulls("guaranteeId", "bank", "rating", "expiresOn") IN (0, 4));

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "VatRate" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "CoverMovement" EXECUTE FUNCTION refuse_change();
