-- CreateEnum
CREATE TYPE "Role" AS ENUM ('trader', 'operator', 'finance', 'administrator', 'auditor');

-- CreateEnum
CREATE TYPE "DefaultStatus" AS ENUM ('proposed', 'lapsed', 'dismissed', 'confirmed');

-- CreateEnum
CREATE TYPE "AuctionState" AS ENUM ('draft', 'published', 'held', 'closed', 'cleared', 'cancelled');

-- CreateEnum
CREATE TYPE "Horizon" AS ENUM ('yearly', 'quarterly', 'monthly', 'daily');

-- CreateEnum
CREATE TYPE "OfferStatus" AS ENUM ('none', 'indicative', 'final');

-- CreateEnum
CREATE TYPE "IntradayStage" AS ENUM ('opened', 'assessed', 'accepted', 'matched', 'finished', 'cancelled');

-- CreateEnum
CREATE TYPE "IntradayRequestStatus" AS ENUM ('received', 'replaced', 'withdrawn', 'preliminary', 'conditional', 'accepted', 'rejected', 'refused', 'cancelled');

-- CreateEnum
CREATE TYPE "IntradayScheduleStatus" AS ENUM ('due', 'matched', 'missing', 'wrong');

-- CreateEnum
CREATE TYPE "MailChoice" AS ENUM ('all', 'important', 'none');

-- CreateEnum
CREATE TYPE "CompanyKind" AS ENUM ('office', 'participant');

-- CreateEnum
CREATE TYPE "AdmissionStatus" AS ENUM ('registered', 'rejected', 'admitted', 'excluded', 'deregistered');

-- CreateEnum
CREATE TYPE "InstallationKind" AS ENUM ('server', 'demo');

-- CreateEnum
CREATE TYPE "RightClass" AS ENUM ('intraday', 'daily', 'monthly', 'quarterly', 'yearly');

-- CreateEnum
CREATE TYPE "RightMovementKind" AS ENUM ('award', 'maintenance', 'transfer', 'resale', 'curtailment', 'forfeit', 'lapse', 'cancellation');

-- CreateEnum
CREATE TYPE "TransferStatus" AS ENUM ('pending', 'accepted', 'declined', 'withdrawn', 'lapsed', 'void');

-- CreateEnum
CREATE TYPE "ResaleStatus" AS ENUM ('pending', 'returned', 'settled', 'withdrawn', 'void');

-- CreateEnum
CREATE TYPE "PostingSide" AS ENUM ('buy', 'sell');

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "passwordHash" TEXT,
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
    "vouchedAt" TIMESTAMPTZ(3),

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
CREATE TABLE "IdentityProvider" (
    "id" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "issuer" TEXT NOT NULL,
    "clientId" TEXT NOT NULL,
    "clientSecret" TEXT,
    "isRequired" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "IdentityProvider_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Identity" (
    "userId" UUID NOT NULL,
    "providerId" UUID NOT NULL,
    "subject" TEXT NOT NULL,

    CONSTRAINT "Identity_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "ProviderSignIn" (
    "secretHash" TEXT NOT NULL,
    "providerId" UUID NOT NULL,
    "state" TEXT NOT NULL,
    "nonce" TEXT NOT NULL,
    "authorizationUrl" TEXT NOT NULL,
    "invitationHash" TEXT,
    "subject" TEXT,
    "verifiedEmail" TEXT,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ProviderSignIn_pkey" PRIMARY KEY ("secretHash")
);

-- CreateTable
CREATE TABLE "Dunning" (
    "invoiceId" UUID NOT NULL,
    "dueOn" TEXT NOT NULL,
    "checkAfter" TEXT,
    "isLate" BOOLEAN NOT NULL DEFAULT false,
    "reminders" INTEGER NOT NULL DEFAULT 0,
    "remindedOn" TEXT,

    CONSTRAINT "Dunning_pkey" PRIMARY KEY ("invoiceId")
);

-- CreateTable
CREATE TABLE "GuaranteeDuty" (
    "rightId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "borderId" TEXT NOT NULL,
    "dueOn" TEXT NOT NULL,
    "needed" DECIMAL(20,2),
    "guaranteed" DECIMAL(20,2),
    "isOverdue" BOOLEAN NOT NULL DEFAULT false,
    "basis" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "GuaranteeDuty_pkey" PRIMARY KEY ("rightId")
);

-- CreateTable
CREATE TABLE "DefaultCase" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "invoiceId" UUID,
    "rightId" UUID,
    "grounds" TEXT NOT NULL,
    "status" "DefaultStatus" NOT NULL DEFAULT 'proposed',
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),
    "reason" TEXT,
    "consequences" JSONB,

    CONSTRAINT "DefaultCase_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Release" (
    "id" UUID NOT NULL,
    "defaultId" UUID NOT NULL,
    "rightId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "delivery" TEXT NOT NULL,
    "product" TEXT NOT NULL,
    "runs" JSONB NOT NULL,
    "monthlyMw" INTEGER NOT NULL,
    "isInOffer" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Release_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Dispute" (
    "invoiceId" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "raisedAt" TIMESTAMPTZ(3) NOT NULL,
    "grounds" TEXT NOT NULL,
    "answeredAt" TIMESTAMPTZ(3),
    "isUpheld" BOOLEAN,
    "answer" TEXT,

    CONSTRAINT "Dispute_pkey" PRIMARY KEY ("invoiceId")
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
    "dropped" JSONB NOT NULL DEFAULT '{}',
    "reserved" JSONB NOT NULL DEFAULT '{}',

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
    "stampsHash" TEXT NOT NULL,
    "signingKey" TEXT NOT NULL,
    "signature" TEXT NOT NULL,
    "bidCount" INTEGER NOT NULL,
    "bids" JSON NOT NULL,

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

-- CreateTable
CREATE TABLE "PendingDraw" (
    "id" BIGSERIAL NOT NULL,
    "auctionId" TEXT NOT NULL,
    "officeId" UUID NOT NULL,

    CONSTRAINT "PendingDraw_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Border" (
    "id" TEXT NOT NULL,
    "rulebook" TEXT NOT NULL,
    "officeId" UUID NOT NULL,
    "officeArea" TEXT NOT NULL,
    "officeAreaEic" TEXT,
    "otherAreaEic" TEXT,
    "partnerId" UUID,
    "createsDailyAuctions" BOOLEAN NOT NULL,

    CONSTRAINT "Border_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Curtailment" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "borderId" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "periods" JSONB NOT NULL,
    "isForceMajeure" BOOLEAN NOT NULL,
    "cause" TEXT NOT NULL,
    "officeId" UUID NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL,
    "confirmation" TEXT NOT NULL,

    CONSTRAINT "Curtailment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Compensation" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "curtailmentId" UUID NOT NULL,
    "rightId" UUID NOT NULL,
    "holderId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "mwh" INTEGER NOT NULL,
    "priceCents" INTEGER NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "settlement" TEXT NOT NULL,

    CONSTRAINT "Compensation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StatementDue" (
    "curtailmentId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StatementDue_pkey" PRIMARY KEY ("curtailmentId","month")
);

-- CreateTable
CREATE TABLE "ScheduleRevision" (
    "holderId" UUID NOT NULL,
    "documentId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "covers" TEXT[],

    CONSTRAINT "ScheduleRevision_pkey" PRIMARY KEY ("holderId","documentId","revision")
);

-- CreateTable
CREATE TABLE "Download" (
    "codeHash" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "mediaType" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Download_pkey" PRIMARY KEY ("codeHash")
);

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

-- CreateTable
CREATE TABLE "Invoice" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "series" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "number" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "purpose" TEXT NOT NULL,
    "borderId" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "firstMonth" TEXT NOT NULL,
    "lastMonth" TEXT NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL,
    "issuedOn" TEXT NOT NULL,
    "dueOn" TEXT NOT NULL,
    "disputeUntil" TEXT,
    "method" TEXT NOT NULL,
    "net" DECIMAL(20,2) NOT NULL,
    "vatPercent" DECIMAL(4,2) NOT NULL,
    "vat" DECIMAL(20,2) NOT NULL,
    "gross" DECIMAL(20,2) NOT NULL,
    "vatNote" TEXT,
    "followsId" UUID,
    "issuer" JSONB NOT NULL,
    "recipient" JSONB NOT NULL,
    "lines" JSONB NOT NULL,

    CONSTRAINT "Invoice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BilledItem" (
    "key" TEXT NOT NULL,
    "invoiceId" UUID NOT NULL,
    "rightId" UUID,
    "firstHour" INTEGER,
    "endHour" INTEGER,

    CONSTRAINT "BilledItem_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "BankAccount" (
    "companyId" UUID NOT NULL,
    "officeId" UUID NOT NULL,
    "iban" TEXT NOT NULL,
    "bic" TEXT,
    "creditorId" TEXT,
    "mandateId" TEXT,
    "mandateSignedOn" TEXT,

    CONSTRAINT "BankAccount_pkey" PRIMARY KEY ("companyId","officeId")
);

-- CreateTable
CREATE TABLE "JournalEntry" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "bookedAt" TIMESTAMPTZ(3) NOT NULL,
    "bookedOn" TEXT NOT NULL,
    "valueOn" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "causeId" UUID,

    CONSTRAINT "JournalEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "JournalLine" (
    "entryId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "account" TEXT NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "companyId" UUID,
    "invoiceId" UUID,
    "borderId" TEXT,

    CONSTRAINT "JournalLine_pkey" PRIMARY KEY ("entryId","position")
);

-- CreateTable
CREATE TABLE "ClosedMonth" (
    "officeId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "closedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ClosedMonth_pkey" PRIMARY KEY ("officeId","month")
);

-- CreateTable
CREATE TABLE "SigningKey" (
    "number" INTEGER NOT NULL,
    "publicKey" TEXT NOT NULL,
    "privateKey" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "previousKey" TEXT,
    "signature" TEXT NOT NULL,
    "endorsement" TEXT,

    CONSTRAINT "SigningKey_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "NominationVersion" (
    "id" UUID NOT NULL,
    "holderId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "mw" INTEGER[],
    "counterpartEic" TEXT NOT NULL,
    "counterpartName" TEXT,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "submittedById" UUID,
    "reason" TEXT,

    CONSTRAINT "NominationVersion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PendingLapse" (
    "rightId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "fromHour" INTEGER NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PendingLapse_pkey" PRIMARY KEY ("rightId")
);

-- CreateTable
CREATE TABLE "NominationDeadline" (
    "borderId" TEXT NOT NULL,
    "firstDay" TEXT NOT NULL,
    "time" TEXT NOT NULL,

    CONSTRAINT "NominationDeadline_pkey" PRIMARY KEY ("borderId","firstDay")
);

-- CreateTable
CREATE TABLE "StandingCapacity" (
    "direction" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,

    CONSTRAINT "StandingCapacity_pkey" PRIMARY KEY ("direction")
);

-- CreateTable
CREATE TABLE "DayCapacity" (
    "direction" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "mw" INTEGER[],

    CONSTRAINT "DayCapacity_pkey" PRIMARY KEY ("direction","day")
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
    "owesGuarantee" BOOLEAN NOT NULL DEFAULT false,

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
CREATE TABLE "Payment" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "companyId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "valueOn" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "currency" TEXT,
    "foreignAmount" DECIMAL(20,2),
    "rate" DECIMAL(12,6),
    "bookedAt" TIMESTAMPTZ(3) NOT NULL,
    "refundOfId" UUID,

    CONSTRAINT "Payment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PaymentReversal" (
    "paymentId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "reason" TEXT NOT NULL,

    CONSTRAINT "PaymentReversal_pkey" PRIMARY KEY ("paymentId")
);

-- CreateTable
CREATE TABLE "DatedRate" (
    "officeId" UUID NOT NULL,
    "series" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "value" DECIMAL(12,6) NOT NULL,

    CONSTRAINT "DatedRate_pkey" PRIMARY KEY ("officeId","series","day")
);

-- CreateTable
CREATE TABLE "DebitFile" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "officeId" UUID NOT NULL,
    "idempotencyKey" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "xml" TEXT NOT NULL,

    CONSTRAINT "DebitFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DirectDebit" (
    "invoiceId" UUID NOT NULL,
    "attempt" INTEGER NOT NULL,
    "fileId" UUID NOT NULL,
    "amount" DECIMAL(20,2) NOT NULL,
    "collectOn" TEXT NOT NULL,
    "returnedAt" TIMESTAMPTZ(3),

    CONSTRAINT "DirectDebit_pkey" PRIMARY KEY ("invoiceId","attempt")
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
CREATE TABLE "Usage" (
    "serverId" UUID NOT NULL,
    "counts" JSONB NOT NULL,
    "reportedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Usage_pkey" PRIMARY KEY ("serverId")
);

-- CreateTable
CREATE TABLE "RestoreHold" (
    "officeId" UUID NOT NULL,
    "backupTakenAt" TIMESTAMPTZ(3) NOT NULL,
    "restoredAt" TIMESTAMPTZ(3) NOT NULL,
    "gatesResumedAt" TIMESTAMPTZ(3),
    "billingResumedAt" TIMESTAMPTZ(3),

    CONSTRAINT "RestoreHold_pkey" PRIMARY KEY ("officeId")
);

-- CreateTable
CREATE TABLE "InvoiceGap" (
    "officeId" UUID NOT NULL,
    "series" TEXT NOT NULL,
    "firstSequence" INTEGER NOT NULL,
    "lastSequence" INTEGER NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "InvoiceGap_pkey" PRIMARY KEY ("officeId","series","firstSequence")
);

-- CreateTable
CREATE TABLE "Result" (
    "auctionId" TEXT NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,
    "rulesVersion" INTEGER NOT NULL,
    "bidders" INTEGER NOT NULL,
    "winners" INTEGER NOT NULL,
    "congestionIncome" DECIMAL(20,2) NOT NULL,
    "curve" JSON,
    "entryHashes" TEXT[],
    "statement" TEXT NOT NULL,
    "signingKey" TEXT NOT NULL,
    "signature" TEXT NOT NULL,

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
    "bids" JSON NOT NULL,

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

-- CreateTable
CREATE TABLE "Right" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "holderId" UUID NOT NULL,
    "direction" TEXT NOT NULL,
    "class" "RightClass" NOT NULL,
    "auctionId" TEXT,
    "sourceId" UUID,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "pricesCents" INTEGER[],
    "paidUntilHour" INTEGER NOT NULL,
    "isSecured" BOOLEAN NOT NULL DEFAULT false,
    "awaitsInvoice" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Right_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RightMovement" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "rightId" UUID NOT NULL,
    "kind" "RightMovementKind" NOT NULL,
    "bookedAt" TIMESTAMPTZ(3) NOT NULL,
    "causeId" UUID,
    "note" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "runs" JSONB NOT NULL,

    CONSTRAINT "RightMovement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Transfer" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "borderId" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "rightId" UUID NOT NULL,
    "newRightId" UUID,
    "transferorId" UUID NOT NULL,
    "transfereeId" UUID NOT NULL,
    "idempotencyKey" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "runs" JSONB NOT NULL,
    "status" "TransferStatus" NOT NULL,
    "offeredAt" TIMESTAMPTZ(3) NOT NULL,
    "deadline" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),
    "reason" TEXT,

    CONSTRAINT "Transfer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Resale" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "borderId" TEXT NOT NULL,
    "direction" TEXT NOT NULL,
    "delivery" TEXT NOT NULL,
    "product" TEXT NOT NULL,
    "isHeldElsewhere" BOOLEAN NOT NULL,
    "rightId" UUID NOT NULL,
    "holderId" UUID NOT NULL,
    "idempotencyKey" TEXT NOT NULL,
    "firstHour" INTEGER NOT NULL,
    "endHour" INTEGER NOT NULL,
    "runs" JSONB NOT NULL,
    "status" "ResaleStatus" NOT NULL,
    "madeAt" TIMESTAMPTZ(3) NOT NULL,
    "deadline" TIMESTAMPTZ(3) NOT NULL,
    "isInOffer" BOOLEAN NOT NULL DEFAULT false,
    "reason" TEXT,
    "settledAt" TIMESTAMPTZ(3),
    "amount" DECIMAL(20,2),
    "lines" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "Resale_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Posting" (
    "id" UUID NOT NULL,
    "rank" BIGSERIAL NOT NULL,
    "borderId" TEXT NOT NULL,
    "companyId" UUID NOT NULL,
    "side" "PostingSide" NOT NULL,
    "direction" TEXT NOT NULL,
    "product" TEXT NOT NULL,
    "firstDay" TEXT NOT NULL,
    "lastDay" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,
    "priceCents" INTEGER,
    "note" TEXT,
    "postedAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Posting_pkey" PRIMARY KEY ("id")
);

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
CREATE UNIQUE INDEX "IdentityProvider_companyId_key" ON "IdentityProvider"("companyId");

-- CreateIndex
CREATE UNIQUE INDEX "Identity_providerId_subject_key" ON "Identity"("providerId", "subject");

-- CreateIndex
CREATE UNIQUE INDEX "ProviderSignIn_state_key" ON "ProviderSignIn"("state");

-- CreateIndex
CREATE INDEX "Dunning_checkAfter_idx" ON "Dunning"("checkAfter");

-- CreateIndex
CREATE INDEX "Dunning_isLate_idx" ON "Dunning"("isLate");

-- CreateIndex
CREATE UNIQUE INDEX "DefaultCase_rank_key" ON "DefaultCase"("rank");

-- CreateIndex
CREATE INDEX "DefaultCase_invoiceId_idx" ON "DefaultCase"("invoiceId");

-- CreateIndex
CREATE INDEX "DefaultCase_rightId_idx" ON "DefaultCase"("rightId");

-- CreateIndex
CREATE INDEX "Release_defaultId_idx" ON "Release"("defaultId");

-- CreateIndex
CREATE INDEX "Release_isInOffer_delivery_idx" ON "Release"("isInOffer", "delivery");

-- CreateIndex
CREATE UNIQUE INDEX "Dispute_rank_key" ON "Dispute"("rank");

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
CREATE UNIQUE INDEX "Curtailment_confirmation_key" ON "Curtailment"("confirmation");

-- CreateIndex
CREATE INDEX "Curtailment_direction_endHour_idx" ON "Curtailment"("direction", "endHour");

-- CreateIndex
CREATE UNIQUE INDEX "Compensation_rank_key" ON "Compensation"("rank");

-- CreateIndex
CREATE INDEX "Compensation_holderId_month_idx" ON "Compensation"("holderId", "month");

-- CreateIndex
CREATE INDEX "Compensation_rightId_idx" ON "Compensation"("rightId");

-- CreateIndex
CREATE UNIQUE INDEX "Compensation_curtailmentId_rightId_firstHour_key" ON "Compensation"("curtailmentId", "rightId", "firstHour");

-- CreateIndex
CREATE INDEX "Download_expiresAt_idx" ON "Download"("expiresAt");

-- CreateIndex
CREATE INDEX "StandingLadder_direction_horizon_product_idx" ON "StandingLadder"("direction", "horizon", "product");

-- CreateIndex
CREATE UNIQUE INDEX "StandingLadder_companyId_direction_horizon_product_key" ON "StandingLadder"("companyId", "direction", "horizon", "product");

-- CreateIndex
CREATE INDEX "Placement_companyId_at_idx" ON "Placement"("companyId", "at");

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

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_rank_key" ON "Invoice"("rank");

-- CreateIndex
CREATE INDEX "Invoice_officeId_issuedOn_idx" ON "Invoice"("officeId", "issuedOn");

-- CreateIndex
CREATE INDEX "Invoice_companyId_issuedOn_idx" ON "Invoice"("companyId", "issuedOn");

-- CreateIndex
CREATE INDEX "Invoice_reference_idx" ON "Invoice"("reference");

-- CreateIndex
CREATE INDEX "Invoice_followsId_idx" ON "Invoice"("followsId");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_officeId_series_sequence_key" ON "Invoice"("officeId", "series", "sequence");

-- CreateIndex
CREATE INDEX "BilledItem_invoiceId_idx" ON "BilledItem"("invoiceId");

-- CreateIndex
CREATE INDEX "BilledItem_rightId_idx" ON "BilledItem"("rightId");

-- CreateIndex
CREATE UNIQUE INDEX "JournalEntry_rank_key" ON "JournalEntry"("rank");

-- CreateIndex
CREATE INDEX "JournalEntry_officeId_bookedOn_idx" ON "JournalEntry"("officeId", "bookedOn");

-- CreateIndex
CREATE INDEX "JournalEntry_causeId_idx" ON "JournalEntry"("causeId");

-- CreateIndex
CREATE INDEX "JournalLine_invoiceId_idx" ON "JournalLine"("invoiceId");

-- CreateIndex
CREATE INDEX "JournalLine_companyId_account_idx" ON "JournalLine"("companyId", "account");

-- CreateIndex
CREATE UNIQUE INDEX "SigningKey_publicKey_key" ON "SigningKey"("publicKey");

-- CreateIndex
CREATE INDEX "NominationVersion_holderId_firstHour_idx" ON "NominationVersion"("holderId", "firstHour");

-- CreateIndex
CREATE UNIQUE INDEX "NominationVersion_direction_firstHour_kind_holderId_version_key" ON "NominationVersion"("direction", "firstHour", "kind", "holderId", "version");

-- CreateIndex
CREATE INDEX "PendingLapse_dueAt_idx" ON "PendingLapse"("dueAt");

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
CREATE UNIQUE INDEX "Payment_rank_key" ON "Payment"("rank");

-- CreateIndex
CREATE INDEX "Payment_companyId_idx" ON "Payment"("companyId");

-- CreateIndex
CREATE INDEX "Payment_refundOfId_idx" ON "Payment"("refundOfId");

-- CreateIndex
CREATE UNIQUE INDEX "Payment_officeId_key_key" ON "Payment"("officeId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "DebitFile_rank_key" ON "DebitFile"("rank");

-- CreateIndex
CREATE UNIQUE INDEX "DebitFile_officeId_idempotencyKey_key" ON "DebitFile"("officeId", "idempotencyKey");

-- CreateIndex
CREATE INDEX "DirectDebit_fileId_idx" ON "DirectDebit"("fileId");

-- CreateIndex
CREATE UNIQUE INDEX "Event_position_key" ON "Event"("position");

-- CreateIndex
CREATE UNIQUE INDEX "Award_ladderArrival_key" ON "Award"("ladderArrival");

-- CreateIndex
CREATE INDEX "Contest_auctionId_raisedAt_idx" ON "Contest"("auctionId", "raisedAt");

-- CreateIndex
CREATE INDEX "Right_direction_endHour_idx" ON "Right"("direction", "endHour");

-- CreateIndex
CREATE INDEX "Right_holderId_endHour_idx" ON "Right"("holderId", "endHour");

-- CreateIndex
CREATE INDEX "Right_holderId_awaitsInvoice_idx" ON "Right"("holderId", "awaitsInvoice");

-- CreateIndex
CREATE INDEX "Right_auctionId_idx" ON "Right"("auctionId");

-- CreateIndex
CREATE INDEX "RightMovement_rightId_endHour_idx" ON "RightMovement"("rightId", "endHour");

-- CreateIndex
CREATE INDEX "RightMovement_causeId_idx" ON "RightMovement"("causeId");

-- CreateIndex
CREATE UNIQUE INDEX "Transfer_rank_key" ON "Transfer"("rank");

-- CreateIndex
CREATE INDEX "Transfer_transfereeId_idx" ON "Transfer"("transfereeId");

-- CreateIndex
CREATE INDEX "Transfer_status_deadline_idx" ON "Transfer"("status", "deadline");

-- CreateIndex
CREATE UNIQUE INDEX "Transfer_transferorId_idempotencyKey_key" ON "Transfer"("transferorId", "idempotencyKey");

-- CreateIndex
CREATE UNIQUE INDEX "Resale_rank_key" ON "Resale"("rank");

-- CreateIndex
CREATE INDEX "Resale_direction_delivery_idx" ON "Resale"("direction", "delivery");

-- CreateIndex
CREATE INDEX "Resale_status_deadline_idx" ON "Resale"("status", "deadline");

-- CreateIndex
CREATE UNIQUE INDEX "Resale_holderId_idempotencyKey_key" ON "Resale"("holderId", "idempotencyKey");

-- CreateIndex
CREATE UNIQUE INDEX "Posting_rank_key" ON "Posting"("rank");

-- CreateIndex
CREATE INDEX "Posting_borderId_expiresAt_idx" ON "Posting"("borderId", "expiresAt");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PasswordReset" ADD CONSTRAINT "PasswordReset_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiKey" ADD CONSTRAINT "ApiKey_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Identity" ADD CONSTRAINT "Identity_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Identity" ADD CONSTRAINT "Identity_providerId_fkey" FOREIGN KEY ("providerId") REFERENCES "IdentityProvider"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProviderSignIn" ADD CONSTRAINT "ProviderSignIn_providerId_fkey" FOREIGN KEY ("providerId") REFERENCES "IdentityProvider"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Dunning" ADD CONSTRAINT "Dunning_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GuaranteeDuty" ADD CONSTRAINT "GuaranteeDuty_rightId_fkey" FOREIGN KEY ("rightId") REFERENCES "Right"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DefaultCase" ADD CONSTRAINT "DefaultCase_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DefaultCase" ADD CONSTRAINT "DefaultCase_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Release" ADD CONSTRAINT "Release_defaultId_fkey" FOREIGN KEY ("defaultId") REFERENCES "DefaultCase"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Release" ADD CONSTRAINT "Release_rightId_fkey" FOREIGN KEY ("rightId") REFERENCES "Right"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Dispute" ADD CONSTRAINT "Dispute_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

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
ALTER TABLE "Hold" ADD CONSTRAINT "Hold_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Border" ADD CONSTRAINT "Border_officeId_fkey" FOREIGN KEY ("officeId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Border" ADD CONSTRAINT "Border_partnerId_fkey" FOREIGN KEY ("partnerId") REFERENCES "Company"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Compensation" ADD CONSTRAINT "Compensation_curtailmentId_fkey" FOREIGN KEY ("curtailmentId") REFERENCES "Curtailment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StatementDue" ADD CONSTRAINT "StatementDue_curtailmentId_fkey" FOREIGN KEY ("curtailmentId") REFERENCES "Curtailment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StandingLadder" ADD CONSTRAINT "StandingLadder_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StandingLadder" ADD CONSTRAINT "StandingLadder_setById_fkey" FOREIGN KEY ("setById") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Placement" ADD CONSTRAINT "Placement_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "IntradayRequest" ADD CONSTRAINT "IntradayRequest_sessionId_fkey" FOREIGN KEY ("sessionId") REFERENCES "IntradaySession"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "IntradaySchedule" ADD CONSTRAINT "IntradaySchedule_sessionId_fkey" FOREIGN KEY ("sessionId") REFERENCES "IntradaySession"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_followsId_fkey" FOREIGN KEY ("followsId") REFERENCES "Invoice"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BilledItem" ADD CONSTRAINT "BilledItem_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "JournalLine" ADD CONSTRAINT "JournalLine_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "JournalEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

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
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_refundOfId_fkey" FOREIGN KEY ("refundOfId") REFERENCES "Payment"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentReversal" ADD CONSTRAINT "PaymentReversal_paymentId_fkey" FOREIGN KEY ("paymentId") REFERENCES "Payment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DirectDebit" ADD CONSTRAINT "DirectDebit_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "DebitFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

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

-- AddForeignKey
ALTER TABLE "Right" ADD CONSTRAINT "Right_holderId_fkey" FOREIGN KEY ("holderId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Right" ADD CONSTRAINT "Right_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightMovement" ADD CONSTRAINT "RightMovement_rightId_fkey" FOREIGN KEY ("rightId") REFERENCES "Right"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
