import type { booksRoutes } from '../../../shared/api/routes/books';
import type { Row, Rows } from './row';

const readers: Row = { allowed: ['operator', 'auditor', 'officeFinance', 'otherOperator'] };
const ofMonth: Row = { ...readers, request: () => ({ query: { month: '2027-01' } }) };

export const booksRows: Rows<typeof booksRoutes> = {
  getTrialBalance: ofMonth,
  getVatSummary: ofMonth,
  exportJournal: ofMonth,
  getCongestionIncome: { ...readers, request: () => ({ query: { year: 2027 } }) },
  getClosing: readers,
  closeMonth: { allowed: ['officeFinance'], request: () => ({ body: { month: '2026-11' } }) },
};
