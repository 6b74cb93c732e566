import fc from 'fast-check';
import { expect, test } from 'vitest';
import { referenceOf } from '../settlement/numbering';
import { money, sumMoney } from '../units/money';
import type { StatementLine } from './line';
import { matchLines } from './match';
import { amountOf, type OpenInvoice } from './open-invoices';

const ALDER = { id: 'alder', name: 'Alder Energie GmbH', iban: 'AT61 1904 3002 3457 3201' };
const BIRCH = { id: 'birch', name: 'Birch Power', iban: null };
const ALDERS_ACCOUNT = { counterpartyIban: 'AT611904300234573201' };

function invoice(
  id: number,
  open: string,
  party: OpenInvoice['party'],
  office = '10XAT-APG------Z',
): OpenInvoice {
  const number = `${open.startsWith('-') && party === ALDER ? 'CN' : 'INV'}-2027-00000${id}`;
  return {
    id: `${id}`,
    number,
    reference: referenceOf(office, number),
    open,
    dueOn: `2027-03-0${id}`,
    party,
  };
}
const INVOICES = [
  invoice(1, '100.00', ALDER),
  invoice(2, '250.10', ALDER),
  invoice(3, '-30.00', ALDER),
  invoice(4, '77.00', BIRCH),
  invoice(5, '77.00', BIRCH),
  invoice(6, '0.00', ALDER),
];
const FIRST = INVOICES[0]!.reference;

// prettier-ignore
const line = (amount: string, more: Partial<StatementLine> = {}): StatementLine => ({
  key: '', place: '', account: '', bookedOn: '2027-03-09', valueOn: '2027-03-09', amount, currency: 'EUR',
  counterparty: '', counterpartyIban: '', reference: '', text: '', endToEndId: '', bankReference: '',
  isReversal: false, ...more,
});
const outcomes = (lines: StatementLine[], invoices = INVOICES) =>
  matchLines(lines, invoices).map(({ certainty, allocations, rest }) =>
    [certainty, ...allocations.map(({ invoiceId, amount }) => `${invoiceId}:${amount}`), rest].join(' '),
  );

test.each<[string, Partial<StatementLine>, string]>([
  ['100.00', { reference: FIRST }, 'certain 1:100.00 0.00'],
  ['40.00', { text: FIRST.toLowerCase().replace(/.{4}/g, '$& ') }, 'certain 1:40.00 0.00'],
  ['130.00', { reference: FIRST }, 'proposed 1:100.00 30.00'],
  ['100.00', { reference: `RF00${FIRST.slice(4)}` }, 'proposed 1:100.00 0.00'],
  [
    '320.10',
    { text: 'INV-2027-000001, INV-2027-00 0002 less CN-2027-000003' },
    'certain 3:-30.00 1:100.00 2:250.10 0.00',
  ],
  ['300.00', { text: 'INV-2027-000001 INV-2027-000002' }, 'proposed 1:100.00 2:200.00 0.00'],
  ['100.00', { text: 'Invoice INV 2027/1' }, 'proposed 1:100.00 0.00'],
  ['77.00', { text: 'INV-2027-000005', ...ALDERS_ACCOUNT }, 'proposed 5:77.00 0.00'],
  ['177.00', { text: 'INV-2027-000001 INV-2027-000004' }, 'none 177.00'],
  ['100.00', { text: 'INV-2027-000006', ...ALDERS_ACCOUNT }, 'none 100.00'],
  ['100.00', { text: 'INV-2026-000900', ...ALDERS_ACCOUNT }, 'proposed 1:100.00 0.00'],
  ['-100.00', { reference: FIRST }, 'none -100.00'],
  ['100.00', { reference: FIRST, currency: 'CZK' }, 'none 100.00'],
  ['250.10', ALDERS_ACCOUNT, 'certain 2:250.10 0.00'],
  ['-30.00', ALDERS_ACCOUNT, 'certain 3:-30.00 0.00'],
  ['250.10', { counterparty: 'ALDER ENERGIE' }, 'proposed 2:250.10 0.00'],
  ['220.10', ALDERS_ACCOUNT, 'proposed 3:-30.00 2:250.10 0.00'],
  ['154.00', { counterparty: 'Birch Power' }, 'proposed 4:77.00 5:77.00 0.00'],
  ['250.10', {}, 'proposed 2:250.10 0.00'],
  ['77.00', {}, 'none 77.00'],
])('%s with %j is %s', (amount, more, expected) => {
  expect(outcomes([line(amount, more)])).toEqual([expected]);
});

test('a reference wins over an earlier line that has only the amount, and pays once', () => {
  const paid = line('100.00', { reference: FIRST });
  expect(outcomes([line('100.00', ALDERS_ACCOUNT), paid, { ...paid }])).toEqual([
    'none 100.00',
    'certain 1:100.00 0.00',
    'none 100.00',
  ]);
});

test('a payment that comes back in the same statement leaves the invoice to the next one', () => {
  const [paid, back] = [line('100.00', { reference: FIRST }), line('-100.00', { isReversal: true })];
  expect(outcomes([paid, back, { ...paid, bookedOn: '2027-03-10' }])).toEqual([
    'none 100.00',
    'none -100.00',
    'certain 1:100.00 0.00',
  ]);
});

test('a participant pays two offices that use the same number', () => {
  const owed = [
    invoice(1, '-10.00', { id: 'apg', name: 'APG', iban: null }),
    { ...invoice(1, '-10.00', { id: 'eles', name: 'ELES', iban: null }, '10XSI-ELES-----1'), id: 'other' },
  ];
  const paying = (more: Partial<StatementLine>) => outcomes([line('-10.00', more)], owed)[0];
  expect(paying({ reference: owed[1]!.reference })).toBe('certain other:-10.00 0.00');
  expect(paying({ text: 'INV-2027-000001', counterparty: 'ELES d.o.o.' })).toBe('certain other:-10.00 0.00');
  expect(paying({ text: 'INV-2027-000001' })).toMatch(/^proposed/);
});

test('no cent is lost, and no invoice gets more than is open', () => {
  const anyLine = fc
    .tuple(fc.bigInt(-5_000n, 40_000n), fc.subarray(INVOICES), fc.constantFrom({}, ALDERS_ACCOUNT))
    .map(([cents, named, payer]) =>
      line(amountOf(cents), { ...payer, text: named.map(({ number }) => number).join(' ') }),
    );
  const holds = fc.property(fc.array(anyLine), (lines) => {
    const matches = matchLines(lines, INVOICES);
    const sums = matches.map(({ allocations, rest }) =>
      sumMoney([rest, ...allocations.map(({ amount }) => amount)].map(money)).toFixed(2),
    );
    expect(sums).toEqual(lines.map(({ amount }) => amount));
    for (const { id, open } of INVOICES) {
      const shares = matches.flatMap(({ allocations }) =>
        allocations.filter((each) => each.invoiceId === id),
      );
      const paid = sumMoney(shares.map(({ amount }) => money(amount)));
      expect(paid.abs().lte(money(open).abs()) && paid.times(open).gte(0)).toBe(true);
    }
  });
  fc.assert(holds, { seed: 53, numRuns: 200 });
});
