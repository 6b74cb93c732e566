import { post } from '../../../server/journal/journal';
import { money } from '../../../shared/units/money';
import { inBooks, issue, lineOf } from '../../support/invoices';
import type { Market } from '../../support/server';

export const HOSTILE_NAME = '=1+1 "B", Ltd';

/**
 * | document  | to | net       | VAT      | total     | open      | due    |
 * | fifty     | A  | 12,083.50 | 2,416.70 | 14,500.20 | 10,000.00 | 18 Jan |
 * | abroad    | B  |  1,000.00 |     0.00 |  1,000.00 |  1,000.00 |  1 Feb |
 * | proForma  | A  |  1,000.00 |   200.00 |  1,200.00 |  1,200.00 | 18 Jan |
 * | final     | A  |  1,000.00 |   200.00 |  1,200.00 |      0.00 |        |
 * | credit    | A  |   -100.00 |   -20.00 |   -120.00 |   -120.00 |        |
 * | statement | B  |    -50.00 |     0.00 |    -50.00 |    -50.00 |        |
 */
export async function fillJanuary(market: Market) {
  const { A, B, OFFICE } = market.companies;
  const { company, bankAccount } = market.server.context.databases.general;
  for (const [{ id }, data] of [
    [
      OFFICE,
      {
        name: 'Dražbena pisarna Čebelica d.o.o.',
        address: 'Šolska 2\n1000 Ljubljana',
        vatNumber: 'SI00000002',
      },
    ],
    [
      A,
      {
        name: 'Příkladná těžařská Győr–Szűcs a.s.',
        address: 'Žluťoučká 1\r\n110 00 Praha',
        vatNumber: 'CZ00000001',
      },
    ],
    [B, { name: HOSTILE_NAME }],
  ] as const) {
    await company.update({ where: { id }, data });
  }
  await bankAccount.create({
    data: { companyId: OFFICE.id, officeId: OFFICE.id, iban: 'AT611904300234573201', bic: 'TESTATWW' },
  });

  const toB = {
    companyId: B.id,
    direction: 'AT-SI',
    firstMonth: '2027-04',
    lastMonth: '2027-04',
    dueOn: '2027-02-01',
    vatPercent: '0',
    vatNote: 'Reverse charge: the recipient accounts for the VAT.',
  };
  const fifty = await issue(market, {
    lines: Array.from({ length: 50 }, () => lineOf({ quantity: 1, price: '241.67' })),
  });
  const abroad = await issue(market, { ...toB, lines: [lineOf({ month: '2027-04' })] });
  const proForma = await issue(market, { kind: 'pro-forma' });
  const final = await issue(market, { method: 'prepaid', followsId: proForma.id });
  const credit = await issue(market, {
    kind: 'credit-note',
    purpose: 'curtailment',
    lines: [lineOf({ kind: 'curtailment', quantity: -50 })],
  });
  const statement = await issue(market, {
    ...toB,
    kind: 'statement',
    purpose: 'resale',
    lines: [lineOf({ kind: 'resale', month: '2027-04', quantity: -25 })],
  });
  const lines = [
    { account: 'bank', amount: money('4500.20') },
    { account: 'participants', amount: money('-4500.20'), companyId: A.id, invoiceId: fifty.id },
  ] as const;
  await inBooks(market, (books) => post(books, [{ kind: 'payment', text: '@Part payment', lines }]));
  return { fifty, abroad, proForma, final, credit, statement };
}

export type January = Awaited<ReturnType<typeof fillJanuary>>;
