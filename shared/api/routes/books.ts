import {
  booksMonthSchema,
  closingSchema,
  congestionIncomeSchema,
  incomeQuerySchema,
  trialBalanceSchema,
  vatSummarySchema,
} from '../books';
import { MEDIA_TYPES } from '../files';
import type { RouteTable } from '../route';

export const booksRoutes = {
  getTrialBalance: {
    method: 'GET',
    path: '/books/trial-balance',
    summary: "Each of the office's accounts before, in and after a month",
    token: 'required',
    query: booksMonthSchema,
    reply: trialBalanceSchema,
  },
  getVatSummary: {
    method: 'GET',
    path: '/books/vat',
    summary: "A month's net amounts and VAT, by recipient and rate",
    token: 'required',
    query: booksMonthSchema,
    reply: vatSummarySchema,
  },
  getCongestionIncome: {
    method: 'GET',
    path: '/books/congestion-income',
    summary: "A year's invoiced congestion income, by border and month of delivery",
    token: 'required',
    query: incomeQuerySchema,
    reply: congestionIncomeSchema,
  },
  exportJournal: {
    method: 'GET',
    path: '/books/journal.csv',
    summary: 'Every journal line of a month',
    token: 'required',
    query: booksMonthSchema,
    file: MEDIA_TYPES.csv,
  },
  getClosing: {
    method: 'GET',
    path: '/books/closing',
    summary: 'Up to which month the books are closed',
    token: 'required',
    reply: closingSchema,
  },
  closeMonth: {
    method: 'POST',
    path: '/books/closing',
    summary: 'Close a past month, and all before it, for good',
    token: 'required',
    body: booksMonthSchema,
    reply: closingSchema,
  },
} as const satisfies RouteTable;
