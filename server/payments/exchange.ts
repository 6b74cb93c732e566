import type { NewPayment } from '../../shared/api/payments';
import { InputError } from '../../shared/input-error';
import { inEuros, mayPayIn, rateDayFor } from '../../shared/payments/currency';
import { EXCHANGE_SERIES } from '../../shared/payments/rates';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { money, type Money } from '../../shared/units/money';
import type { Books } from '../journal/journal';
import { Refusal } from '../platform/http/problem';
import type { Company } from '../platform/prisma-client/client';
import { loadRates, missingRateText } from '../rates/rates';
import type { InvoiceClaim } from './claims';

interface Worth {
  euros: Money;
  foreign?: { currency: string; foreignAmount: string; rate: string };
}

/** Another currency is taken only where the rulebook of every invoice allows it to this company. */
export async function worthOf(
  { transaction, officeId }: Books,
  { amount, currency, flow, valueOn }: Pick<NewPayment, 'amount' | 'currency' | 'flow' | 'valueOn'>,
  company: Company,
  claims: readonly InvoiceClaim[],
): Promise<Worth> {
  if (currency === 'EUR') return { euros: money(amount) };
  if (flow === 'paid-out')
    throw new InputError('currency', 'The office pays out in EUR. Give the amount in EUR');
  const borders = await transaction.border.findMany({
    where: { id: { in: claims.map(({ borderId }) => borderId) } },
  });
  const [terms] = borders.map(({ id, rulebook }) => {
    const allowed = readRulebook(rulebook).otherCurrency;
    if (allowed?.currency === currency) return allowed;
    throw new InputError(
      'currency',
      `The rulebook of ${id} takes no ${currency}. Book what the bank credited in EUR`,
    );
  });
  if (!terms) throw new InputError('invoices', `Name the invoices that this payment in ${currency} is for`);
  if (!mayPayIn(terms, company.vatNumber)) {
    throw new InputError(
      'currency',
      `Only a company whose VAT number begins with ${terms.country} may pay in ${currency}. Book what the bank credited in EUR`,
    );
  }
  const [series, day] = [EXCHANGE_SERIES[currency], rateDayFor(terms, valueOn)];
  const rate = (await loadRates(transaction, officeId))(series, day);
  if (rate === null) throw new Refusal('condition-not-met', missingRateText(series, day));
  const euros = inEuros(money(amount), rate);
  if (euros.isZero()) throw new InputError('amount', 'That is worth less than a cent. Check the amount');
  return { euros, foreign: { currency, foreignAmount: amount, rate } };
}
