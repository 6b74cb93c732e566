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

-- CreateIndex
CREATE INDEX "NominationVersion_holderId_firstHour_idx" ON "NominationVersion"("holderId", "firstHour");

-- CreateIndex
CREATE UNIQUE INDEX "NominationVersion_direction_firstHour_kind_holderId_version_key" ON "NominationVersion"("direction", "firstHour", "kind", "holderId", "version");

-- CreateIndex
CREATE INDEX "PendingLapse_dueAt_idx" ON "PendingLapse"("dueAt");

-- What Prisma cannot express.
ALTER TABLE "NominationVersion" ADD CONSTRAINT "NominationVersion_kind" CHECK ("kind" IN ('long-term', 'daily'));
ALTER TABLE "NominationVersion" ADD CONSTRAINT "NominationVersion_mw" CHECK (cardinality("mw") BETWEEN 23 AND 25 AND 0 <= ALL ("mw"));
ALTER TABLE "NominationVersion" ADD CONSTRAINT "NominationVersion_author" CHECK (("submittedById" IS NULL) <> ("reason" IS NULL));
ALTER TABLE "StandingCapacity" ADD CONSTRAINT "StandingCapacity_mw" CHECK ("mw" >= 0);
ALTER TABLE "DayCapacity" ADD CONSTRAINT "DayCapacity_mw" CHECK (cardinality("mw") BETWEEN 23 AND 25 AND 0 <= ALL ("mw"));

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "NominationVersion" EXECUTE FUNCTION refuse_change();

-- However a right arises, it comes to lapse. No deadline is two weeks before delivery, so the sweeper first looks
-- at it then, and works out the true one.
CREATE FUNCTION await_lapse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "PendingLapse" ("rightId", "direction", "fromHour", "dueAt")
  SELECT "id", "direction", "firstHour", to_timestamp("firstHour" * 3600.0) - interval '14 days'
  FROM opened WHERE "class" <> 'intraday';
  RETURN NULL;
END $$;

CREATE TRIGGER await_lapse AFTER INSERT ON "Right" REFERENCING NEW TABLE AS opened FOR EACH STATEMENT EXECUTE FUNCTION await_lapse();

INSERT INTO "PendingLapse" ("rightId", "direction", "fromHour", "dueAt")
SELECT "id", "direction", "firstHour", to_timestamp(0) FROM "Right" WHERE "class" <> 'intraday';
