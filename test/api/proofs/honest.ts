import { createHash, createPublicKey, verify as verifySignature } from 'node:crypto';
import { expect, test } from 'vitest';
import type { BidderEvidence } from '../../../shared/api/evidence';
import { doubtsOf, verifyAs } from '../../support/proofs';
import { GATE, iso, type Market, START } from '../../support/server';
import { bid, closeRace, MINUTE, publishWithCurve } from './helpers';

export function honestTests(market: Market) {
  test('is verified by the bidder, the auditor and the public, and tells nobody who bid what', async () => {
    const { auctionId, receipt, rivals } = await closeRace(market, true);
    expect((await market.trader.refused('getEvidence', { auctionId })).code).toBe('no-result-yet');
    await market.passGate();
    const reports = [
      await verifyAs(market.trader, auctionId, receipt),
      await verifyAs(market.auditor, auctionId),
      await verifyAs(market.anyone, auctionId),
    ];
    expect(
      reports.map(({ verdict, findings }) => [verdict, ...findings.map(({ check }) => check)].join(' ')),
    ).toEqual([
      'verified keys result curve kept-receipt receipts ladders book award',
      'verified keys result curve receipts ladders book replay',
      'verified keys result curve',
    ]);
    // 90 MW × 5.00 × 744 h. The unchanged bid is second by the time stamp of version 1.
    expect(reports[0]!.findings.at(-1)!.detail).toBe('Your ranks in the curve win 90 MW for 334,800.00 EUR.');
    expect((await market.trader.call('getAward', { auctionId })).bids.map(({ rank }) => rank)).toEqual([
      1, 2,
    ]);

    const ofRival = new RegExp(
      [rivals.companyId, rivals.salt, rivals.contentHash, rivals.receivedAt, 'Company B'].join('|'),
    );
    for (const name of ['auditor', 'trader', 'sister', 'otherOperator', 'officeFinance', 'anyone'] as const) {
      const text = await (await market[name].send('getEvidence', { auctionId })).text();
      expect(ofRival.test(text), name).toBe(name === 'auditor');
    }
    // Not even the auditor can try bids against a version that was replaced.
    const replaced = (await market.trader.call('listReceipts', { auctionId })).receipts[1]!;
    expect(JSON.stringify(await market.auditor.call('getEvidence', { auctionId }))).not.toContain(
      replaced.salt,
    );
  });

  test('is checked by other code that follows the manual', async () => {
    const { auctionId, receipt } = await closeRace(market, true);
    await market.passGate();
    const { signedResult, entryHashes, keys } = (await market.trader.call('getEvidence', {
      auctionId,
    })) as BidderEvidence;
    const hash = (...parts: unknown[]) => createHash('sha256').update(JSON.stringify(parts)).digest('hex');
    const x = Buffer.from(keys[0]!.publicKey, 'hex').toString('base64url');
    const key = createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' });
    const isSigned = (text: string, signature: string) =>
      verifySignature(null, Buffer.from(text), key, Buffer.from(signature, 'hex'));

    const { salt, companyId, contentHash } = receipt;
    const later = iso(START + 2 * MINUTE);
    const stamps = hash('tieline stamps 1', salt, [
      [later, 0],
      [iso(START), 0],
    ]);
    const fields = [auctionId, companyId, 2, later, null, 2, contentHash, stamps];
    expect(isSigned(JSON.stringify(['tieline receipt 1', ...fields]), receipt.signature)).toBe(true);
    expect(
      isSigned(JSON.stringify(['tieline key 1', keys[0]!.publicKey, iso(START), null]), keys[0]!.signature),
    ).toBe(true);
    expect(isSigned(signedResult.statement, signedResult.signature)).toBe(true);
    expect(entryHashes).toContain(
      hash('tieline entry 1', salt, ...fields, [90], '334800.00', [
        [1, 30, 30, '5.00', '111600.00', 'accepted', 'served'],
        [2, 60, 60, '5.00', '223200.00', 'accepted', 'served'],
      ]),
    );
    expect(JSON.parse(signedResult.statement)).toMatchObject({
      format: 'tieline result 1',
      closesAt: iso(GATE),
      rulesVersion: 1,
      terms: (await market.anyone.call('getAuction', { auctionId })).terms,
      periods: [{ offeredMw: 100, requestedMw: 140, allocatedMw: 100, price: '5.00' }],
      bookHash: hash('tieline book 1', entryHashes.toSorted()),
      curveHash: hash('tieline curve 1', [
        [1, null, null, null, 30, '9.00', false, 30],
        [2, null, null, null, 60, '5.00', false, 60],
        [3, null, null, null, 50, '5.00', false, 10],
      ]),
    });
  });

  test('with no curve gives no ranks; a withdrawal is verified, and what a bidder cannot know stays open', async () => {
    const { auctionId, receipt, rivals } = await closeRace(market, false);
    const withdrawal = await market.rival.withdraw(auctionId, 1);
    await market.passGate();
    expect((await market.trader.call('getAward', { auctionId })).bids.map(({ rank }) => rank)).toEqual([
      null,
      null,
    ]);
    expect(doubtsOf(await verifyAs(market.trader, auctionId, receipt))).toEqual([]);
    expect(doubtsOf(await verifyAs(market.rival, auctionId, withdrawal))).toEqual([]);
    expect(doubtsOf(await verifyAs(market.auditor, auctionId))).toEqual([]);
    expect(doubtsOf(await verifyAs(market.rival, auctionId, rivals))).toEqual([
      expect.stringMatching(/^open kept-receipt: Your version 1 .* replaced by version 2, a withdrawal/),
    ]);
    const unaided = await verifyAs(market.trader, auctionId, undefined, []);
    expect([unaided.verdict, ...doubtsOf(unaided)]).toEqual([
      'unconfirmed',
      expect.stringMatching(/^open keys/),
      expect.stringMatching(/^open kept-receipt: You have kept no receipt/),
    ]);
  });

  test('reclears after a cap has trimmed related companies, whose bidder is told what rests on the office', async () => {
    const auctionId = await publishWithCurve(market, { direction: 'AT-CH' });
    // With more than two bidders the cap is 40 of the 100 MW.
    await market.sister.submit(auctionId, [bid(30, '9.00')]);
    const trimmed = await market.brother.submit(auctionId, [bid(30, '8.00'), bid(10, '7.00')]);
    const receipt = await market.trader.submit(auctionId, [bid(35, '2.00')]);
    await market.rival.submit(auctionId, [bid(35, '1.00')]);
    await market.passGate();
    expect(doubtsOf(await verifyAs(market.trader, auctionId, receipt))).toEqual([]);
    expect(doubtsOf(await verifyAs(market.brother, auctionId, trimmed))).toEqual([
      expect.stringMatching(
        /^open award: .* 30 MW at 8.00 was trimmed to 10 MW .* 10 MW at 7.00 was trimmed to 0 MW/,
      ),
    ]);
    const { verdict, findings } = await verifyAs(market.auditor, auctionId);
    expect([verdict, findings.at(-1)!.detail]).toEqual([
      'verified',
      expect.stringContaining('2 related companies'),
    ]);
  });

  test("tells the auditor of a form, whose early time is the operator's word", async () => {
    const auctionId = await market.publish({ direction: 'SK-HU' });
    market.clock.time = START + MINUTE;
    await market.operator.call('enterFallback', {
      auctionId,
      body: {
        companyId: market.companies.A.id,
        channel: 'envelope',
        deliveredAt: iso(START),
        bids: [bid(60, '5.00')],
      },
    });
    await market.passGate();
    expect((await verifyAs(market.auditor, auctionId)).findings.at(-1)).toMatchObject({
      status: 'passed',
      detail: expect.stringContaining('1 version that the office entered from a form') as string,
    });
  });

  test('of a rerun is not confirmed by a receipt of the first run', async () => {
    const { auctionId, receipt } = await closeRace(market, false);
    await market.operator.call('cancelAuction', { auctionId, body: { reason: 'A wrong offer' } });
    const { id } = await market.operator.call('rerunAuction', { auctionId, body: { closesAt: iso(GATE) } });
    const second = await market.trader.submit(id, [bid(30, '9.00')]);
    await market.passGate();
    expect((await market.trader.refused('getEvidence', { auctionId })).code).toBe('auction-cancelled');
    expect(doubtsOf(await verifyAs(market.trader, id, second))).toEqual([]);
    expect(doubtsOf(await verifyAs(market.trader, id, receipt))).toEqual([
      `failed kept-receipt: The receipt that you kept is for another auction, ${auctionId}.`,
    ]);
  });
}
