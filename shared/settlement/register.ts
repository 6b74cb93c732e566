// The invoice register, for the sheet and for the .xlsx file alike.
import type { InvoiceHead } from '../api/invoices';
import { type DateSystem, serialOfDay } from '../calendar/date-serial';
import { KIND_LABELS } from './invoice';
import { ageBand, daysOverdue, STANDING_LABELS, standingOf } from './standing';
import { periodText, subjectText } from './words';

export interface RegisterView {
  /** An office reads whom it has invoiced, and a participant who has invoiced it. */
  readonly isOffice: boolean;
  readonly today: string;
  readonly dateSystem: DateSystem;
}

export interface RegisterColumn {
  readonly header: string;
  /** In CSS pixels. */
  readonly width: number;
  readonly numberFormat?: string;
  readonly align?: 'left';
  readonly of: (invoice: InvoiceHead, view: RegisterView) => string | number | null;
}

export const NUMBER = 'Number';
export const REFERENCE = 'Payment reference';
const [KIND, STATUS] = ['Kind', 'Status'];
const AMOUNTS = { net: 'Net (EUR)', vat: 'VAT (EUR)', gross: 'Total (EUR)', open: 'Open (EUR)' } as const;

const amount = (name: keyof typeof AMOUNTS): RegisterColumn => ({
  header: AMOUNTS[name],
  width: 124,
  numberFormat: '#,##0.00_)',
  of: (invoice) => Number(invoice[name]),
});

const date = (header: string, name: 'issuedOn' | 'dueOn'): RegisterColumn => ({
  header,
  width: 104,
  numberFormat: 'yyyy-mm-dd',
  align: 'left',
  of: (invoice, { dateSystem }) => serialOfDay(invoice[name], dateSystem),
});

export const REGISTER_COLUMNS: readonly RegisterColumn[] = [
  { header: NUMBER, width: 150, of: ({ number }) => number },
  {
    header: 'Company',
    width: 220,
    of: ({ issuer, recipient }, { isOffice }) => (isOffice ? recipient : issuer).name,
  },
  date('Due', 'dueOn'),
  { header: STATUS, width: 132, of: (invoice, { today }) => STANDING_LABELS[standingOf(invoice, today)] },
  amount('open'),
  amount('gross'),
  amount('net'),
  amount('vat'),
  {
    header: 'Days overdue',
    width: 122,
    numberFormat: '0_)',
    of: (invoice, { today }) => daysOverdue(invoice, today),
  },
  { header: 'Ageing', width: 106, of: (invoice, { today }) => ageBand(invoice, today) },
  { header: KIND, width: 130, of: ({ kind }) => KIND_LABELS[kind] },
  date('Issued', 'issuedOn'),
  { header: 'For', width: 230, of: subjectText },
  { header: 'Delivery', width: 150, of: periodText },
  { header: REFERENCE, width: 220, of: ({ reference }) => reference },
];

type Total = (column: (header: string) => string) => string;

// A pro forma's amounts come again on its final invoice. What is open of the two stands on the pro forma.
const invoiced =
  (name: keyof typeof AMOUNTS): Total =>
  (column) =>
    `ROUND(SUM(${column(AMOUNTS[name])})-SUMIF(${column(KIND)},"${KIND_LABELS['pro-forma']}",${column(AMOUNTS[name])}),2)`;

/** Formulas without their `=`, by label. */
export const REGISTER_TOTALS: Readonly<Record<string, Total>> = {
  Net: invoiced('net'),
  VAT: invoiced('vat'),
  Total: invoiced('gross'),
  Open: (column) => `ROUND(SUM(${column(AMOUNTS.open)}),2)`,
  Overdue: (column) =>
    `ROUND(SUMIF(${column(STATUS)},"${STANDING_LABELS.overdue}",${column(AMOUNTS.open)}),2)`,
};

export const REGISTER_NOTE =
  'Net, VAT and Total leave out pro formas. A negative amount is owed by the office.';
