import { InputError } from '../input-error';
import type { InvoiceKind } from './invoice';

const MAX_SEQUENCE = 999_999;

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

/** Every series of these years and those between them. */
export function seriesOfYears(first: number, last: number): string[] {
  return Array.from(
    { length: Math.abs(last - first) + 1 },
    (_, index) => Math.min(first, last) + index,
  ).flatMap((year) => Object.values(PREFIXES).map((prefix) => `${prefix}-${year}`));
}

/** `INV-2027-000042`. */
export function invoiceNumber(series: string, sequence: number): string {
  return `${series}-${String(sequence).padStart(6, '0')}`;
}

export function numberRange({ first, last }: { first: string; last: string }): string {
  return first === last ? first : `${first} to ${last}`;
}

/** What is wrong, if anything, with an operator's word on the last number that a series really reached. */
export function faultOfLastIssued(
  { name, last }: { name: string; last: number },
  stated: number | undefined,
): string | null {
  if (stated === undefined) return `A number is needed. If none was issued after the backup, give ${last}`;
  if (stated > MAX_SEQUENCE) return `It is too high. Give the digits after ${name}-`;
  return stated < last ? `${invoiceNumber(name, last)} is on record. Give ${last} or more` : null;
}

/** `42` or `INV-2027-000042`. */
export function readLastIssued(series: { name: string; last: number }, text: string): number {
  const digits = text.trim().toUpperCase().replace(`${series.name}-`, '');
  const stated = /^\d+$/.test(digits) ? Number(digits) : undefined;
  const fault = faultOfLastIssued(series, stated);
  if (fault !== null) throw new InputError(series.name, fault);
  return stated ?? series.last;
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
