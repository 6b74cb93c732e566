import type { InvoiceKind } from './invoice';

const PREFIXES: Readonly<Record<InvoiceKind, string>> = {
  invoice: 'INV',
  'pro-forma': 'PF',
  'credit-note': 'CN',
  statement: 'ST',
};

/** Each kind is counted anew each year: `INV-2027`. */
export function seriesOf(kind: InvoiceKind, issuedOn: string): string {
  return `${PREFIXES[kind]}-${issuedOn.slice(0, 4)}`;
}

/** `INV-2027-000042`. */
export function invoiceNumber(series: string, sequence: number): string {
  return `${series}-${String(sequence).padStart(6, '0')}`;
}

/** An ISO 11649 creditor reference for these letters and digits. Banks check it, and pass it on unchanged. */
export function creditorReference(base: string): string {
  const digits = `${base}RF00`.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)));
  return `RF${String(98n - (BigInt(digits) % 97n)).padStart(2, '0')}${base}`;
}

/** Two offices use the same numbers, and a participant pays both from one account: so it names the office too. */
export function referenceOf(officeEic: string, number: string): string {
  return creditorReference(officeEic.replaceAll('-', '').slice(-5) + number.replaceAll('-', ''));
}
