// The example files are never made anew: evidence that was saved once must be read by every later version.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packagePath } from '../../server/platform/package-root';
import type { BidderEvidence } from '../../shared/api/evidence';
import { fromApiBid, type Receipt } from '../../shared/api/ladders';
import { isSigned } from '../../shared/proofs/crypto';
import { isReceiptFor } from '../../shared/proofs/fresh-receipt';
import { readEvidence, readPinnedKeys, readReceipt } from '../../shared/proofs/read-files';
import { verify } from '../../shared/proofs/verify';
import { removeFolder, scratchFolder } from '../support/server-command';
import { tieline } from './run-clear';

const EXAMPLES = packagePath('docs', 'examples', 'evidence');
const textOf = (name: string) => fs.readFileSync(path.join(EXAMPLES, `${name}.json`), 'utf8');
const [bidder, receipt] = [textOf('bidder'), textOf('receipt')];
const run = (...args: string[]) => tieline(['verify', ...args], EXAMPLES);
const folder = scratchFolder();
afterAll(() => removeFolder(folder));

test('the exit code is the verdict', async () => {
  const [altered, huge] = [path.join(folder, 'altered.json'), path.join(folder, 'huge.json')];
  fs.writeFileSync(
    altered,
    textOf('auditor')
      .replace('"mw": 25', '"mw": 24')
      .replace('Company A', '\\u001b[2J')
      .replace('Šoštanj', 'x'),
  );
  fs.writeFileSync(huge, '');
  fs.truncateSync(huge, 100_000_001);
  const [good, unpinned, bad, large] = await Promise.all([
    run('bidder.json', '--receipt', 'receipt.json'),
    run('auditor.json', '--json'),
    run(altered, '--keys', 'keys.json'),
    run(huge),
  ]);
  expect([good.code, unpinned.code, bad.code, large.code]).toEqual([0, 3, 1, 2]);
  // 20 MW at 4.00 in hour 8. The peak block has 5 MW for nothing in its 12 hours, from hour 9.
  expect(good.stdout).toMatch(/win 0 to 20 MW \(80 MWh\) for 80.00 EUR\.\n\nAT-SI-2030-01-15: Verified\./);
  expect(JSON.parse(unpinned.stdout)).toMatchObject({ scope: 'auditor', verdict: 'unconfirmed' });
  expect(bad.stdout).toContain('The ladder of \\u001b[2J has other bids');
  expect(large.stderr).toBe(
    `error: ${huge}: The file is larger than 100 MB. Check that it is the right one.\n`,
  );
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${bidder}`)],
  ['UTF-16, as PowerShell saves it', Buffer.from(`\ufeff${bidder.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(bidder, 'utf16le').swap16()],
  ['escaped letters', Buffer.from(bidder.replace('Š', '\\u0160'))],
  [
    'its keys in another order',
    Buffer.from(
      JSON.stringify(JSON.parse(bidder), (_, value: unknown) =>
        value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
      ),
    ),
  ],
])('evidence with %s is verified', (_, bytes) => {
  const evidence = {
    ...readEvidence(bytes),
    keptReceipt: readReceipt(Buffer.from(`{"receipt": ${receipt}}`)),
  };
  expect(verify(evidence, readPinnedKeys(Buffer.from(textOf('keys')))).verdict).toBe('verified');
});

test.each([
  ['is empty', readEvidence, ''],
  ['not JSON, or was cut short', readEvidence, bidder.slice(0, 2000)],
  ['not valid utf-8', readEvidence, Buffer.from('{"a": "\xe9"}', 'latin1')],
  ['is a workbook', readEvidence, 'PK\x03\x04'],
  ['not the evidence of an auction', readEvidence, receipt],
  ['"format" is missing or wrong', readEvidence, bidder.replace('evidence 1', 'evidence 1 ')],
  ['from a newer Tieline', readEvidence, bidder.replace('evidence 1', 'evidence 2')],
  ['"ladder.salt" is missing', readEvidence, bidder.replace('"salt"', '"pepper"')],
  ['whose own keys prove nothing', readPinnedKeys, bidder],
  ['lists no key', readPinnedKeys, '{"keys": []}'],
  ['not a receipt', readReceipt, 'null'],
])('a file is refused: %s', (words, read, content) => {
  expect(() => read(Buffer.from(content))).toThrow(words);
});

test('times that a script has written anew are the same times, and one that it has moved is not', () => {
  // The signed statement is a string within the file, so its quotes are escaped and it stays as it is.
  const inVienna = (text: string, shiftMs = 0) =>
    Buffer.from(
      text.replace(/"(\d{4}-[\d-]+T[\d:.]+Z)"/g, (_, time: string) => {
        const clock = new Date(Date.parse(time) + 3_600_000 + shiftMs).toISOString();
        return `"${clock.replace(/(\.000)?Z/, '+01:00')}"`;
      }),
    );
  const keys = readPinnedKeys(Buffer.from(textOf('keys')));
  const asBidder = (kept: Buffer) =>
    verify({ ...readEvidence(inVienna(bidder)), keptReceipt: readReceipt(kept) } as BidderEvidence, keys)
      .verdict;
  expect(asBidder(inVienna(receipt))).toBe('verified');
  expect(verify(readEvidence(inVienna(textOf('auditor'))), keys).verdict).toBe('verified');
  expect(asBidder(inVienna(receipt, 1))).toBe('failed');
});

test('figures that no auction can have fail a check, and crash nothing', () => {
  const evidence = readEvidence(
    Buffer.from(textOf('auditor').replaceAll('"price": "6.00"', '"price": "six"')),
  );
  expect(verify(evidence, []).verdict).toBe('failed');
});

test('a fresh receipt counts only if it is signed for the bids that were sent', () => {
  const fresh = JSON.parse(receipt) as Receipt;
  const bids = [
    { hour: 8, mw: 20, price: '6.00', reference: 'Šoštanj €' },
    { product: 'peak', mw: 5, price: '1.00' } as const,
  ].map(fromApiBid);
  expect([
    isReceiptFor(fresh, fresh.auctionId, bids),
    isReceiptFor(fresh, fresh.auctionId, bids.slice(1)),
    isReceiptFor(fresh, 'SI-AT-2030-01-15', bids),
    isReceiptFor({ ...fresh, receivedAt: '2027-01-11T10:59:00.000Z' }, fresh.auctionId, bids),
  ]).toEqual([true, false, false, false]);
});

test('the neutral point, under which any text would be signed, is no key', () => {
  const neutral = '01'.padEnd(64, '0');
  expect(isSigned('anything', { signingKey: neutral, signature: neutral.padEnd(128, '0') })).toBe(false);
});
