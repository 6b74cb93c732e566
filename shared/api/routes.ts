import { accountRoutes } from './routes/accounts';
import { arrearsRoutes } from './routes/arrears';
import { auctionRoutes } from './routes/auctions';
import { auditRoutes } from './routes/audit';
import { booksRoutes } from './routes/books';
import { billingRoutes } from './routes/billing';
import { bankingRoutes } from './routes/banking';
import { borderRoutes } from './routes/borders';
import { calendarRoutes } from './routes/calendar';
import { contestRoutes } from './routes/contests';
import { coverRoutes } from './routes/cover';
import { fallbackRoutes } from './routes/fallback';
import { guardRoutes, standingLadderRoutes } from './routes/guards';
import { identityProviderRoutes } from './routes/identity-provider';
import { ladderRoutes } from './routes/ladders';
import { noticeRoutes } from './routes/notices';
import { participantRoutes } from './routes/participants';
import { restoreRoutes } from './routes/restore';
import { resultRoutes } from './routes/results';
import { rightRoutes } from './routes/rights';
import { nominationRoutes } from './routes/nominations';
import { curtailmentRoutes } from './routes/curtailment';
import { secondaryRoutes } from './routes/secondary';
import { intradayRoutes } from './routes/intraday';
import { invoiceRoutes } from './routes/invoices';
import { documentRoutes } from './routes/documents';
import { downloadRoutes } from './routes/downloads';
import { paymentRoutes } from './routes/payments';
import { proofRoutes } from './routes/proofs';
import { serverRoutes } from './routes/server';
import { spreadRoutes } from './routes/spreads';

export const routes = {
  ...serverRoutes,
  ...accountRoutes,
  ...identityProviderRoutes,
  ...booksRoutes,
  ...borderRoutes,
  ...calendarRoutes,
  ...participantRoutes,
  ...coverRoutes,
  ...auctionRoutes,
  ...ladderRoutes,
  ...standingLadderRoutes,
  ...guardRoutes,
  ...fallbackRoutes,
  ...resultRoutes,
  ...proofRoutes,
  ...contestRoutes,
  ...rightRoutes,
  ...nominationRoutes,
  ...curtailmentRoutes,
  ...secondaryRoutes,
  ...spreadRoutes,
  ...intradayRoutes,
  ...billingRoutes,
  ...arrearsRoutes,
  ...invoiceRoutes,
  ...paymentRoutes,
  ...bankingRoutes,
  ...noticeRoutes,
  ...auditRoutes,
  ...restoreRoutes,
  ...documentRoutes,
  ...downloadRoutes,
} as const;
