import { composeIBAN } from 'ibantools';
import { marketDay } from '../../shared/calendar/market-time';
import { setVatRate } from '../cover/vat';
import type { Queries } from '../platform/database/database';

interface Details {
  address: string;
  vatNumber: string;
  /** The office is Austrian, so a company abroad accounts for the VAT itself. */
  isAbroad?: true;
  /** Without one, a yearly right is paid for at once, and so can be transferred for any of its months. */
  hasMandate?: true;
}

/** All made up. By the second word of the company's name. */
const DETAILS: Readonly<Record<string, Details>> = {
  Auction: { address: 'Musterplatz 1, 1010 Musterstadt, Austria', vatNumber: 'ATU00000001' },
  Alpha: { address: 'Beispielgasse 2, 4020 Musterstadt, Austria', vatNumber: 'ATU00000002' },
  Beta: { address: 'Vzorová 3, 110 00 Příkladov, Czechia', vatNumber: 'CZ00000003', isAbroad: true },
  Gamma: { address: 'Vzorčna ulica 4, 1000 Primerišče, Slovenia', vatNumber: 'SI00000004', isAbroad: true },
  Delta: { address: 'Beispielweg 5, 6020 Musterstadt, Austria', vatNumber: 'ATU00000005' },
  Epsilon: { address: 'Minta fő utca 6, 1011 Példaváros, Hungary', vatNumber: 'HU00000006', isAbroad: true },
  Zeta: { address: 'Beispielring 7, 8010 Musterstadt, Austria', vatNumber: 'ATU00000007', hasMandate: true },
};

const RATES = { 'ecb-refinancing': '2.00', 'oenb-base': '1.50' };
// A test BIC, and the right check digits.
const BANK = { bic: 'EXAMATW0', code: '99999', creditorId: 'AT61ZZZ01234567890' };

/** Addresses, VAT, bank accounts and reference rates, all in force since the participants were admitted. */
export async function seedFinanceDetails(
  transaction: Queries,
  officeId: string,
  since: number,
): Promise<void> {
  const day = marketDay(since).toString();
  for (const { id: companyId, name } of await transaction.company.findMany()) {
    const details = DETAILS[name.split(' ')[1] ?? ''];
    if (!details) continue;
    const { address, vatNumber } = details;
    const key = { companyId, officeId };
    const number = vatNumber.slice(-8);
    await transaction.company.update({ where: { id: companyId }, data: { address, vatNumber } });
    if (details.isAbroad) await setVatRate(transaction, key, '0', since);
    await transaction.bankAccount.create({
      data: {
        ...key,
        iban: composeIBAN({ countryCode: 'AT', bban: `${BANK.code}000${number}` }) ?? '',
        bic: BANK.bic,
        ...(companyId === officeId && { creditorId: BANK.creditorId }),
        ...(details.hasMandate && { mandateId: `DEMO-${number}`, mandateSignedOn: day }),
      },
    });
  }
  await transaction.datedRate.createMany({
    data: Object.entries(RATES).map(([series, value]) => ({ officeId, series, day, value })),
  });
}
