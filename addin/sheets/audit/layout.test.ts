import { expect, test } from 'vitest';
import type { AuditEntry } from '../../../shared/api/audit';
import { auditRegister } from './layout';

const ENTRY: AuditEntry = {
  id: '',
  at: '2027-10-31T00:30:00.900Z',
  action: 'api-key.revoked',
  subject: 'Night desk',
  user: 'Trader',
  email: 'trader@test.example',
  company: 'Company A',
  concerned: null,
  auctionId: null,
  borderId: null,
  details: { offeredMw: 40, 'held at the gate': 'yes' },
};

function rowsOf(entries: AuditEntry[], system: 1900 | 1904) {
  const selection = { firstDay: '', lastDay: '', auctionId: '' };
  return auditRegister({ selection, entries, company: '', fetchedAt: 0 }, system).rows;
}

test('an entry is written in words', () => {
  expect(rowsOf([ENTRY], 1900)[0]?.slice(2)).toEqual([
    'API key revoked',
    'Night desk',
    'Trader (trader@test.example)',
    'Company A',
    null,
    null,
    'Offered MW: 40; Held at the gate: yes',
  ]);
});

// Serial 44985 is 1 March 2027 in the 1904 system, and 31 October is 244 days later.
test.each([
  [1904, 45_229.10416667],
  [1900, 46_691.10416667],
] as const)('the two times 02:30 are told apart, earliest first, in the %i system', (system, serial) => {
  const rows = rowsOf([{ ...ENTRY, at: '2027-10-31T01:30:00Z' }, ENTRY], system);
  expect(rows.map((row) => row.slice(0, 2))).toEqual([
    [serial, 'CEST'],
    [serial, 'CET'],
  ]);
});
