-- What Prisma cannot express: checks, then triggers.

ALTER TABLE "Auction" ADD CONSTRAINT "Auction_closes_on_final_offer"
    CHECK ("state" NOT IN ('closed', 'cleared') OR "offerStatus" = 'final');
ALTER TABLE "Auction" ADD CONSTRAINT "Auction_opens_before_gate" CHECK ("opensAt" < "closesAt");
ALTER TABLE "Award" ADD CONSTRAINT "Award_not_negative" CHECK ("amount" >= 0);
ALTER TABLE "BidLimit" ADD CONSTRAINT "BidLimit_limits" CHECK (num_nonnulls("maxPriceCents", "maxMw") > 0 AND "maxPriceCents" >= 0 AND "maxMw" >= 0);
ALTER TABLE "Compensation" ADD CONSTRAINT "Compensation_amount" CHECK ("priceCents" >= 0 AND "amount" * 100 = "mwh"::numeric * "priceCents");
ALTER TABLE "Compensation" ADD CONSTRAINT "Compensation_hours" CHECK ("firstHour" < "endHour" AND "mwh" > 0);
ALTER TABLE "Compensation" ADD CONSTRAINT "Compensation_settlement" CHECK ("settlement" IN ('paid-out', 'off-invoice', 'price-repaid', 'spread', 'spread-capped') OR ("settlement" IN ('force-majeure', 'not-compensated', 'awaits-spread') AND "amount" = 0));
ALTER TABLE "CoverMovement" ADD CONSTRAINT "CoverMovement_positive" CHECK ("amount" > 0 AND "number" >= 1);
ALTER TABLE "CoverMovement" ADD CONSTRAINT "CoverMovement_whole_guarantee"
    CHECK (num_nulls("guaranteeId", "bank", "rating", "expiresOn") IN (0, 4));
ALTER TABLE "Curtailment" ADD CONSTRAINT "Curtailment_hours" CHECK ("firstHour" < "endHour" AND jsonb_array_length("periods") > 0);
ALTER TABLE "DayCapacity" ADD CONSTRAINT "DayCapacity_mw" CHECK (cardinality("mw") BETWEEN 23 AND 25 AND 0 <= ALL ("mw"));
ALTER TABLE "Heartbeat" ADD CONSTRAINT "Heartbeat_one_row" CHECK ("singleton");
ALTER TABLE "Installation" ADD CONSTRAINT "Installation_one_row" CHECK ("singleton");
ALTER TABLE "IntradayRequest" ADD CONSTRAINT "IntradayRequest_mw" CHECK (0 <= ALL (mw) AND 0 < ANY (mw));
ALTER TABLE "IntradayRequest" ADD CONSTRAINT "IntradayRequest_has_its_right" CHECK (status NOT IN ('conditional', 'accepted') OR "rightId" IS NOT NULL);
ALTER TABLE "IntradaySession" ADD CONSTRAINT "IntradaySession_due_until_ended" CHECK (("dueAt" IS NULL) = (stage IN ('finished', 'cancelled')));
ALTER TABLE "IntradayStanding" ADD CONSTRAINT "IntradayStanding_warned_first" CHECK ("excludedAt" IS NULL OR "warnedAt" IS NOT NULL);
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_adds_up" CHECK ("net" + "vat" = "gross" AND "sequence" >= 1);
ALTER TABLE "InvoiceGap" ADD CONSTRAINT "InvoiceGap_numbers" CHECK ("firstSequence" BETWEEN 1 AND "lastSequence");
ALTER TABLE "JournalLine" ADD CONSTRAINT "JournalLine_names_its_invoice"
    CHECK ("account" <> 'participants' OR ("invoiceId" IS NOT NULL AND "companyId" IS NOT NULL));
ALTER TABLE "LadderVersion" ADD CONSTRAINT "LadderVersion_counts"
    CHECK ("version" >= 1 AND "bidCount" = json_array_length("bids"));
ALTER TABLE "NominationVersion" ADD CONSTRAINT "NominationVersion_author" CHECK (("submittedById" IS NULL) <> ("reason" IS NULL));
ALTER TABLE "NominationVersion" ADD CONSTRAINT "NominationVersion_kind" CHECK ("kind" IN ('long-term', 'daily'));
ALTER TABLE "NominationVersion" ADD CONSTRAINT "NominationVersion_mw" CHECK (cardinality("mw") BETWEEN 23 AND 25 AND 0 <= ALL ("mw"));
ALTER TABLE "Partnership" ADD CONSTRAINT "Partnership_whole_months"
    CHECK ("firstMonth" <= "lastMonth" AND "companyId" <> "counterpartId");
ALTER TABLE "Resale" ADD CONSTRAINT "Resale_amount" CHECK (("amount" IS NOT NULL) = ("status" = 'settled') AND "amount" >= 0);
ALTER TABLE "ResultPeriod" ADD CONSTRAINT "ResultPeriod_within_offer"
    CHECK ("allocatedMw" BETWEEN 0 AND "offeredMw" AND "price" >= 0);
ALTER TABLE "Right" ADD CONSTRAINT "Right_from_an_auction" CHECK (("auctionId" IS NULL) = ("class" = 'intraday'));
ALTER TABLE "Right" ADD CONSTRAINT "Right_hours" CHECK ("firstHour" < "endHour" AND "paidUntilHour" BETWEEN "firstHour" AND "endHour");
ALTER TABLE "RightMovement" ADD CONSTRAINT "RightMovement_hours" CHECK ("firstHour" < "endHour" AND jsonb_array_length("runs") > 0);
ALTER TABLE "ServerAddress" ADD CONSTRAINT "ServerAddress_one_row" CHECK ("singleton");
ALTER TABLE "StandingCapacity" ADD CONSTRAINT "StandingCapacity_mw" CHECK ("mw" >= 0);
ALTER TABLE "StandingLadder" ADD CONSTRAINT "StandingLadder_has_bids" CHECK ("bidCount" > 0);
ALTER TABLE "Transfer" ADD CONSTRAINT "Transfer_ending" CHECK (("endedAt" IS NULL) = ("status" = 'pending') AND ("newRightId" IS NOT NULL) = ("status" = 'accepted'));
ALTER TABLE "Transfer" ADD CONSTRAINT "Transfer_two_sides" CHECK ("transferorId" <> "transfereeId");
ALTER TABLE "VatRate" ADD CONSTRAINT "VatRate_not_negative" CHECK ("percent" >= 0);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'integrity_constraint_violation';
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEntry" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Award" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "BilledItem" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "ClosedMonth" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Closing" EXECUTE FUNCTION refuse_change();
-- What is paid the day-ahead spread gets its price later. All else of a compensation stays append-only.
CREATE TRIGGER append_only BEFORE UPDATE OF "id", "rank", "curtailmentId", "rightId", "holderId", "month", "firstHour", "endHour", "mwh" OR DELETE OR TRUNCATE ON "Compensation" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "CoverMovement" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Curtailment" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "DebitFile" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Hold" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Invoice" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "InvoiceGap" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "JournalEntry" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "JournalLine" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "LadderVersion" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "NominationVersion" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Payment" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "PaymentReversal" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Result" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "ResultPeriod" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "RightMovement" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "ScheduleRevision" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "VatRate" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER fixed_price BEFORE UPDATE ON "Compensation" FOR EACH ROW WHEN (OLD."settlement" NOT IN ('spread', 'spread-capped', 'awaits-spread')) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER outcome_only
  BEFORE DELETE OR TRUNCATE OR UPDATE OF rank, "companyId", direction, "sessionId", "firstHour", mw, "receivedAt"
  ON "IntradayRequest" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER irrevocable BEFORE UPDATE OR DELETE ON "Transfer" FOR EACH ROW WHEN (OLD."status" <> 'pending') EXECUTE FUNCTION refuse_change();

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

-- A submission has its events announced after its commit, since transactions that notify commit one at a time.
CREATE TRIGGER announce AFTER INSERT ON "Event"
    FOR EACH STATEMENT WHEN (current_setting('tieline.announces', true) IS DISTINCT FROM 'later')
    EXECUTE FUNCTION announce_events();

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

CREATE FUNCTION require_no_gap() RETURNS trigger LANGUAGE plpgsql AS $$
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

CREATE TRIGGER no_gap AFTER INSERT ON "Invoice" REFERENCING NEW TABLE AS added EXECUTE FUNCTION require_no_gap();

CREATE FUNCTION require_balance() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM FROM added GROUP BY "entryId" HAVING sum("amount") <> 0;
    IF FOUND THEN
        RAISE EXCEPTION 'A journal entry must balance' USING ERRCODE = 'integrity_constraint_violation';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER balanced AFTER INSERT ON "JournalLine" REFERENCING NEW TABLE AS added EXECUTE FUNCTION require_balance();

CREATE FUNCTION require_open_month() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM FROM added JOIN "ClosedMonth" closed USING ("officeId") WHERE left(added."bookedOn", 7) <= closed."month";
    IF FOUND THEN
        RAISE EXCEPTION 'Nothing is booked into a closed month' USING ERRCODE = 'integrity_constraint_violation';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER open_month AFTER INSERT ON "JournalEntry" REFERENCING NEW TABLE AS added EXECUTE FUNCTION require_open_month();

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
