import { forgetExpired } from './accounts/sessions';
import { arrearsDuties } from './arrears/duties';
import { closeDueGates } from './auctions/due-gates';
import { alertToMissingIndicativeOffers, alertToMissingOffers } from './auctions/offer-alerts';
import { cancelUnfinishedAuctions } from './auctions/unfinished';
import { drawDeposits } from './billing/deposit';
import { issueFinalInvoices } from './billing/duties';
import { createDailyAuctions } from './calendar/daily-auctions';
import { remindOfExpiry } from './cover/reminders';
import { nominationDuties } from './nominations/duties';
import { curtailmentDuties } from './curtailment/duties';
import { secondaryDuties } from './secondary/duties';
import { intradayDuties } from './intraday/duties';
import { followKeyRotation } from './keys/keyring';
import type { Context } from './platform/context';
import type { Duty } from './platform/sweeper';
import { clearClosedAuctions } from './results/publish';
import { repriceCappedYears } from './spreads/duty';
import { placeStandingLadders } from './standing-ladders/duty';

/** The sweeper's first lanes: closing waits for nothing, and clearing only for closing. */
export function gateLanes(context: Context): Duty[][] {
  return [[closeDueGates(context)], [clearClosedAuctions(context)]];
}

/** What else every server does by itself, the most urgent first. */
export function duties(context: Context): Duty[] {
  return [
    cancelUnfinishedAuctions(context),
    alertToMissingOffers(context),
    alertToMissingIndicativeOffers(context),
    createDailyAuctions(context),
    placeStandingLadders(context),
    ...nominationDuties(context),
    ...curtailmentDuties(context),
    repriceCappedYears(context),
    ...secondaryDuties(context),
    ...intradayDuties(context),
    drawDeposits(context),
    issueFinalInvoices(context),
    remindOfExpiry(context),
    ...arrearsDuties(context),
    forgetExpired(context),
    followKeyRotation(context),
  ];
}
