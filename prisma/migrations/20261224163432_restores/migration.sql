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

ALTER TABLE "InvoiceGap" ADD CHECK ("firstSequence" BETWEEN 1 AND "lastSequence");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "InvoiceGap" EXECUTE FUNCTION refuse_change();

-- A gap begins right after the last number given out, and is recorded only while a restore holds billing.
CREATE FUNCTION require_lost_numbers() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM "RestoreHold" WHERE "officeId" = NEW."officeId" AND "billingResumedAt" IS NULL)
        OR NEW."firstSequence" <> 1 + greatest(0,
            (SELECT max("sequence") FROM "Invoice" WHERE ("officeId", "series") = (NEW."officeId", NEW."series")),
            (SELECT max("lastSequence") FROM "InvoiceGap" WHERE ("officeId", "series") = (NEW."officeId", NEW."series")))
    THEN
        RAISE EXCEPTION 'Only numbers that a restore has lost are a gap' USING ERRCODE = 'integrity_constraint_violation';
    END IF;
    RETURN NEW;
END $$;

CREATE TRIGGER lost_numbers BEFORE INSERT ON "InvoiceGap" FOR EACH ROW EXECUTE FUNCTION require_lost_numbers();

CREATE OR REPLACE FUNCTION require_no_gap() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM FROM added JOIN "InvoiceGap" gap USING ("officeId", "series")
    WHERE added."sequence" BETWEEN gap."firstSequence" AND gap."lastSequence";
    IF FOUND THEN
        RAISE EXCEPTION 'A lost invoice number is not used again' USING ERRCODE = 'integrity_constraint_violation';
    END IF;
    PERFORM FROM added WHERE added."sequence" > 1 AND NOT EXISTS (
        SELECT FROM "Invoice" earlier
        WHERE (earlier."officeId", earlier."series", earlier."sequence") = (added."officeId", added."series", added."sequence" - 1)
    ) AND NOT EXISTS (
        SELECT FROM "InvoiceGap" gap
        WHERE (gap."officeId", gap."series", gap."lastSequence") = (added."officeId", added."series", added."sequence" - 1));
    IF FOUND THEN
        RAISE EXCEPTION 'Invoice numbers leave no gap' USING ERRCODE = 'integrity_constraint_violation';
    END IF;
    RETURN NULL;
END $$;
