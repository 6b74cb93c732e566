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
import { severalLaddersArea } from '../several/area';
import { bidLimitsArea } from '../guards/area';
import { standingLaddersArea } from '../standing/area';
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

/** In the menu's order. */
export const areas: Readonly<Record<AreaName, Area>> = {
  offers: offersArea,
  'several-ladders': severalLaddersArea,
  'standing-ladders': standingLaddersArea,
  position: positionArea,
  nominations: nominationsArea,
  secondary: secondaryArea,
  intraday: intradayArea,
  curtailment: curtailmentArea,
  reconciliation: reconciliationArea,
  capacity: capacityArea,
  billing: billingArea,
  invoices: invoicesArea,
  books: booksArea,
  arrears: arrearsArea,
  payments: paymentsArea,
  calendar: calendarArea,
  borders: bordersArea,
  participants: participantsArea,
  admission: admissionArea,
  documents: documentsArea,
  files: filesArea,
  'bid-limits': bidLimitsArea,
  notices: noticesArea,
  audit: auditArea,
  users: usersArea,
  account: accountArea,
};
