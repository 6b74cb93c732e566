import { isSEPACountry, isValidBIC, isValidIBAN } from 'ibantools';
import type { ApiBankAccount, NewBankAccount } from '../api/banking';
import { InputError } from '../input-error';

export type BankDetails = Omit<ApiBankAccount, 'company' | 'office'>;

const compact = (text: string): string => text.replace(/[\s-]/g, '').toUpperCase();

/** Its check digits are those of an IBAN, and leave out the three letters of the business code. */
function isCreditorId(id: string): boolean {
  if (!/^[A-Z]{2}\d\d[A-Z0-9]{4,31}$/.test(id)) return false;
  const digits = (id.slice(7) + id.slice(0, 4)).replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)));
  return BigInt(digits) % 97n === 1n;
}

function checkMandate({ iban, mandateId, mandateSignedOn }: BankDetails, today: string): void {
  if (mandateId === null && mandateSignedOn === null) return;
  if (mandateId === null)
    throw new InputError('mandateId', "Give the mandate's reference, or clear its date");
  if (!/^[A-Za-z0-9/?:().,'+ -]+$/.test(mandateId))
    throw new InputError(
      'mandateId',
      "Banks take only A to Z, digits and / - ? : ( ) . , ' + here. Check it",
    );
  // The SEPA guidelines forbid it in any identifier, and a bank may refuse the whole file for it.
  if (/^\/|\/\/|\/$/.test(mandateId))
    throw new InputError(
      'mandateId',
      'It may not begin or end with a slash, or have two in a row. Check the mandate',
    );
  if (mandateSignedOn === null || mandateSignedOn > today)
    throw new InputError('mandateSignedOn', `Give the day on which it was signed, ${today} or earlier`);
  if (!isSEPACountry(iban.slice(0, 2)))
    throw new InputError(
      'iban',
      'A direct debit needs an account in a SEPA country. Give one, or clear the mandate',
    );
}

/** An account as people write it, checked and in the form that banks use. */
export function readBankDetails(entry: NewBankAccount, isOffice: boolean, today: string): BankDetails {
  const details = {
    iban: compact(entry.iban),
    bic: entry.bic ? compact(entry.bic) : null,
    creditorId: entry.creditorId ? compact(entry.creditorId) : null,
    mandateId: entry.mandateId ?? null,
    mandateSignedOn: entry.mandateSignedOn ?? null,
  };
  const { iban, bic, creditorId, mandateId } = details;
  if (!isValidIBAN(iban))
    throw new InputError('iban', 'Its length or its check digits are wrong. Compare it with the original');
  if (bic && !isValidBIC(bic))
    throw new InputError('bic', 'Give 8 or 11 letters and digits, or leave it out');
  if (creditorId && !isOffice) throw new InputError('creditorId', 'Only the office has one. Leave it out');
  if (creditorId && !isCreditorId(creditorId))
    throw new InputError('creditorId', 'Its check digits are wrong. Compare it with the original');
  if (mandateId && isOffice) throw new InputError('mandateId', 'Only a participant gives one. Leave it out');
  checkMandate(details, today);
  return details;
}
