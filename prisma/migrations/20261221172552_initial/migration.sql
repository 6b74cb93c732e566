-- CreateEnum
CREATE TYPE "Role" AS ENUM ('trader', 'operator', 'finance', 'administrator', 'auditor');

-- CreateEnum
CREATE TYPE "AuctionState" AS ENUM ('draft', 'published', 'held', 'closed', 'cleared', 'cancelled');

-- CreateEnum
CREATE TYPE "Horizon" AS ENUM ('yearly', 'quarterly', 'monthly', 'daily');

-- CreateEnum
CREATE TYPE "OfferStatus" AS ENUM ('none', 'indicative', 'final');

-- CreateEnum
CREATE TYPE "CompanyKind" AS ENUM ('office', 'participant');

-- CreateEnum
CREATE TYPE "AdmissionStatus" AS ENUM ('registered', 'admitted', 'excluded', 'deregistered');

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
    "companyId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "kind" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "auctionId" TEXT,

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Mail" (
    "id" UUID NOT NULL,
    "to" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "Mail_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" BIGSERIAL NOT NULL,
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
    "relatedGroup" TEXT,

    CONSTRAINT "Company_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Admission" (
    "companyId" UUID NOT NULL,
    "borderId" TEXT NOT NULL,
    "status" "AdmissionStatus" NOT NULL,

    CONSTRAINT "Admission_pkey" PRIMARY KEY ("companyId","borderId")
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
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Session_expiresAt_idx" ON "Session"("expiresAt");

-- CreateIndex
CREATE INDEX "SignInCounter_expiresAt_idx" ON "SignInCounter"("expiresAt");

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
CREATE UNIQUE INDEX "FallbackEntry_auctionId_companyId_deliveredAt_key" ON "FallbackEntry"("auctionId", "companyId", "deliveredAt");

-- CreateIndex
CREATE INDEX "Notice_companyId_at_idx" ON "Notice"("companyId", "at");

-- CreateIndex
CREATE INDEX "AuditEntry_companyId_id_idx" ON "AuditEntry"("companyId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Company_eic_key" ON "Company"("eic");

-- CreateIndex
CREATE INDEX "Admission_borderId_status_idx" ON "Admission"("borderId", "status");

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
ALTER TABLE "Admission" ADD CONSTRAINT "Admission_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Admission" ADD CONSTRAINT "Admission_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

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
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "FallbackEntry" EXECUTE FUNCTION refuse_change();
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
