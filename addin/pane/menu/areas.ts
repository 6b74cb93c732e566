import { accountArea } from '../account/area';
import { admissionArea } from '../admission/area';
import { arrearsArea } from '../arrears/area';
import { auditArea } from '../audit/area';
import { billingArea } from '../billing/area';
import { bordersArea } from '../borders/area';
import { booksArea } from '../books/area';
import { invoicesArea } from '../invoices/area';
import { calendarArea } from '../calendar/area';
import { noticesArea } from '../notices/area';
import { offersArea } from '../offers/area';
import { participantsArea } from '../participants/area';
import { restoreArea } from '../restore/area';
import { severalLaddersArea } from '../several/area';
import { bidLimitsArea } from '../guards/area';
import { standingLaddersArea } from '../standing/area';
import { spreadsArea } from '../spreads/area';
import { usersArea } from '../users/area';
import { positionArea } from '../position/area';
import { nominationsArea } from '../nominations/area';
import { secondaryArea } from '../secondary/area';
import { intradayArea } from '../intraday/area';
import { curtailmentArea } from '../curtailment/area';
import { capacityArea } from '../capacity/area';
import { paymentsArea } from '../payments/area';
import { documentsArea } from '../documents/area';
import { filesArea } from '../files/area';
import { reconciliationArea } from '../reconciliation/area';
import type { AreaName } from '../context';
import type { Area } from './area';

/** The menu's headings and their entries, in its order. */
export const groups = {
  Bidding: {
    offers: offersArea,
    'several-ladders': severalLaddersArea,
    'standing-ladders': standingLaddersArea,
    'bid-limits': bidLimitsArea,
    calendar: calendarArea,
    capacity: capacityArea,
    borders: bordersArea,
  },
  Rights: {
    position: positionArea,
    nominations: nominationsArea,
    secondary: secondaryArea,
    intraday: intradayArea,
    curtailment: curtailmentArea,
    spreads: spreadsArea,
  },
  Money: {
    invoices: invoicesArea,
    reconciliation: reconciliationArea,
    billing: billingArea,
    payments: paymentsArea,
    arrears: arrearsArea,
    books: booksArea,
  },
  Files: {
    documents: documentsArea,
    files: filesArea,
  },
  Company: {
    participants: participantsArea,
    admission: admissionArea,
    notices: noticesArea,
    audit: auditArea,
    restore: restoreArea,
    users: usersArea,
    account: accountArea,
  },
} as const;

export const areas: Readonly<Record<AreaName, Area>> = {
  ...groups.Bidding,
  ...groups.Rights,
  ...groups.Money,
  ...groups.Files,
  ...groups.Company,
};
