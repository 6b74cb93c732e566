import { expect, test } from 'vitest';
import { newPrivateKey, signerOf } from '../../../server/keys/signer';
import { hashOf } from '../../../shared/proofs/crypto';
import { receiptText } from '../../../shared/proofs/texts';
import { doubtsOf, verifyAs } from '../../support/proofs';
import { iso, type Market, START } from '../../support/server';
import { bid, closeRace, MINUTE, tamper } from './helpers';

type Race = Awaited<ReturnType<typeof closeRace>>;

interface Case {
  what: string;
  /** SQL, before the gate and after the result. */
  before?: (race: Race) => string;
  after?: (race: Race) => string;
  hasCurve?: false;
  /** What each of them finds. One who is not named finds nothing. */
  bidder?: RegExp;
  auditor?: RegExp;
}

const EARLIER = iso(START - MINUTE / 2);
const setBid = (where: string, path: string, value: unknown) =>
  `UPDATE "LadderVersion" SET bids = jsonb_set(bids::jsonb, '{${path}}', '${JSON.stringify(value)}') WHERE ${where}`;
const last = ({ traders }: Race) => `${traders} AND version = 2`;
const copy = (where: string, changes: string) =>
  `CREATE TEMP TABLE copy AS SELECT * FROM "LadderVersion" WHERE ${where};
   UPDATE copy SET arrival = nextval('"LadderVersion_arrival_seq"'), "idempotencyKey" = gen_random_uuid(), ${changes};
   INSERT INTO "LadderVersion" SELECT * FROM copy`;
const SISTER = `"companyId" = (SELECT id FROM "Company" WHERE name = 'Company C')`;

const CASES: Case[] = [
  {
    what: 'a price is altered',
    before: (race) => setBid(last(race), '1,price', '4.00'),
    bidder: /failed ladders: Your ladder has other bids than its receipt/,
    auditor: /failed ladders: The ladder of Company A has other bids/,
  },
  {
    what: 'a price is altered for the clearing, and put back',
    hasCurve: false,
    before: (race) => setBid(last(race), '0,price', '1.00'),
    after: (race) => setBid(last(race), '0,price', '9.00'),
    bidder: /failed award: 30 MW at 9.00 should have been served in full at 5.00/,
    auditor: /failed replay: .*Company A gets another award/,
  },
  {
    what: 'one bid is dropped',
    before: (race) => `UPDATE "LadderVersion" SET bids = bids::jsonb - 1, "bidCount" = 1 WHERE ${last(race)}`,
    bidder: /failed kept-receipt: The server signed for your version 2/,
    auditor:
      /failed receipts: The receipt of version 2 of the ladder of Company A does not match its signature/,
  },
  {
    what: 'the last version is dropped',
    before: (race) => `DELETE FROM "LadderVersion" WHERE ${last(race)}`,
    bidder: /failed kept-receipt: The server signed for your version 2/,
  },
  {
    what: 'the whole ladder is dropped',
    before: ({ traders }) => `DELETE FROM "LadderVersion" WHERE ${traders}`,
    bidder: /failed kept-receipt: The server signed for your version 2/,
  },
  {
    what: 'a ladder is dropped after the result',
    after: ({ theRivals }) =>
      `DELETE FROM "Award" WHERE ${theRivals}; DELETE FROM "LadderVersion" WHERE ${theRivals}`,
    auditor: /failed book: The ladders and awards are not those/,
  },
  {
    what: 'a ladder is dropped by a forged withdrawal',
    before: (race) => copy(last(race), `version = 3, bids = '[]', "bidCount" = 0`),
    bidder: /failed receipts: The receipt of version 3 of your ladder does not match/,
    auditor: /failed receipts: The receipt of version 3 of the ladder of Company A does not match/,
  },
  {
    what: 'a bid is added to a ladder',
    before: ({ theRivals }) =>
      `UPDATE "LadderVersion" SET bids = bids::jsonb || (bids::jsonb->0 || '{"price": "6.00"}'), "bidCount" = 2 WHERE ${theRivals}`,
    auditor: /failed ladders: The ladder of Company B has other bids/,
  },
  {
    what: 'a ladder is added',
    before: ({ theRivals }) => copy(theRivals, SISTER),
    auditor: /failed receipts: The receipt of version 1 of the ladder of Company C does not match/,
  },
  {
    what: "a rival's bid is backdated",
    before: ({ theRivals }) => setBid(theRivals, '0,timeStamp', EARLIER),
    auditor: /failed ladders: The ladder of Company B has other time stamps/,
  },
  {
    what: "a rival's receipt is backdated too",
    before: ({ theRivals }) =>
      `${setBid(theRivals, '0,timeStamp', EARLIER)}; UPDATE "LadderVersion" SET "receivedAt" = '${EARLIER}' WHERE ${theRivals}`,
    auditor: /failed receipts: The receipt of version 1 of the ladder of Company B does not match/,
  },
  {
    what: 'an unchanged bid loses its earlier time stamp',
    before: (race) => setBid(last(race), '1,timeStamp', race.receipt.receivedAt),
    bidder: /failed ladders: Your ladder has other time stamps/,
    auditor: /failed ladders: The ladder of Company A has other time stamps/,
  },
  {
    what: "a bid is given another's turn",
    before: ({ theRivals }) => setBid(theRivals, '0,arrival', 0),
    auditor: /failed replay: The ladder of Company B has a bid whose turn/,
  },
  {
    what: 'an amount is altered after the result',
    after: ({ traders }) => `UPDATE "Award" SET amount = amount + 0.01 WHERE ${traders}`,
    bidder: /failed book: Your ladder and award, as the server shows them, are not in/,
    auditor: /failed book/,
  },
  {
    what: 'the price is altered after the result',
    after: ({ auctionId }) => `UPDATE "ResultPeriod" SET price = 6 WHERE "auctionId" = '${auctionId}'`,
    bidder: /failed result: The price is signed as 5.00, but the server shows 6.00/,
    auditor: /failed result/,
  },
  {
    what: 'the curve is altered after the result',
    after: ({ auctionId }) =>
      `UPDATE "Result" SET curve = jsonb_set(curve::jsonb, '{2,mw}', '51') WHERE "auctionId" = '${auctionId}'`,
    bidder: /failed curve: The bid curve is not the one that was signed/,
    auditor: /failed curve/,
  },
  {
    what: 'the terms are altered after the result',
    after: ({ auctionId }) =>
      `UPDATE "Result" SET statement = replace(statement, 'EUR/MWh', 'EUR/MW') WHERE "auctionId" = '${auctionId}'`,
    bidder: /failed result: The result does not match its signature/,
    auditor: /failed result/,
  },
];

export function tamperingTests(market: Market) {
  test.each(CASES)('$what', async ({ before, after, hasCurve = true, bidder = /^$/, auditor = /^$/ }) => {
    const race = await closeRace(market, hasCurve);
    if (before) await tamper(market, before(race));
    await market.passGate();
    if (after) await tamper(market, after(race));
    expect(doubtsOf(await verifyAs(market.trader, race.auctionId, race.receipt)).join('\n')).toMatch(bidder);
    expect(doubtsOf(await verifyAs(market.auditor, race.auctionId)).join('\n')).toMatch(auditor);
  });

  test.each(['its bid', 'its hash too', 'its signature too'])(
    'a new version takes no early time stamp from one in which %s was altered',
    async (altered) => {
      const auctionId = await market.publish();
      const early = await market.rival.submit(auctionId, [bid(50, '0.01')]);
      const { salt, companyId } = early;
      const bids = [bid(50, '5.00')];
      const contentHash = hashOf(JSON.stringify({ salt, auctionId, companyId, version: 1, bids }));
      const forged = signerOf(newPrivateKey()).sign(receiptText({ ...early, contentHash }));
      const where = `"auctionId" = '${auctionId}'`;
      const set = (columns: string) => tamper(market, `UPDATE "LadderVersion" SET ${columns} WHERE ${where}`);
      await tamper(market, setBid(where, '0,price', '5.00'));
      if (altered !== 'its bid') await set(`"contentHash" = '${contentHash}'`);
      if (altered === 'its signature too')
        await set(`"signingKey" = '${forged.signingKey}', signature = '${forged.signature}'`);

      market.clock.time = START + MINUTE;
      await market.rival.submit(auctionId, bids, 1);
      expect((await market.rival.call('getLadder', { auctionId })).bids).toEqual([
        { mw: 50, price: '5.00', timeStamp: iso(START + MINUTE) },
      ]);
    },
  );

  test('an office that signs a wrong price is caught by anyone, from the curve', async () => {
    const { auctionId } = await closeRace(market, true);
    await market.passGate();
    const { signedResult } = await market.anyone.call('getEvidence', { auctionId });
    const statement = signedResult.statement.replace('"price":"5.00"', '"price":"4.00"');
    const { signature } = market.server.context.signer.sign(statement);
    const where = `"auctionId" = '${auctionId}'`;
    await tamper(
      market,
      `UPDATE "Result" SET statement = '${statement}', signature = '${signature}' WHERE ${where};
       UPDATE "ResultPeriod" SET price = 4 WHERE ${where}`,
    );
    expect(doubtsOf(await verifyAs(market.anyone, auctionId))).toEqual([
      'failed curve: The price is signed as 4.00, but the curve gives 5.00.',
    ]);
  });

  test('an office that signs a receipt anew is caught by the one that the bidder kept', async () => {
    const { auctionId, rivals, theRivals } = await closeRace(market, true);
    await market.rival.submit(auctionId, [{ mw: 50, price: '4.00' }], 1);
    const { receipts } = await market.rival.call('listReceipts', { auctionId });
    const { signature } = market.server.context.signer.sign(
      receiptText({ ...receipts[1]!, receivedAt: EARLIER }),
    );
    await tamper(
      market,
      `UPDATE "LadderVersion" SET "receivedAt" = '${EARLIER}', signature = '${signature}' WHERE ${theRivals} AND version = 1`,
    );
    await market.passGate();
    expect(doubtsOf(await verifyAs(market.auditor, auctionId))).toEqual([]);
    expect(doubtsOf(await verifyAs(market.rival, auctionId, rivals))).toEqual([
      expect.stringMatching(
        /^failed kept-receipt: The server signed for your version 1 .* no longer has it as it was/,
      ),
    ]);
  });

  test('a bar that is slipped in at the gate is not verified away', async () => {
    const { auctionId, receipt } = await closeRace(market, true);
    await market.sql(`UPDATE "Auction" SET "needsApproval" = true WHERE id = $1`, [auctionId]);
    await market.passGate();
    await tamper(
      market,
      `UPDATE "Closing" SET barred = '{"${receipt.companyId}": "Barred"}' WHERE "auctionId" = '${auctionId}'`,
    );
    await market.operator.call('approveResult', { auctionId });
    expect(doubtsOf(await verifyAs(market.trader, auctionId, receipt))).toEqual([
      expect.stringMatching(/^open award: .*30 MW at 9.00 was left out, as your company was barred/),
    ]);
    expect((await verifyAs(market.auditor, auctionId)).findings.at(-1)!.detail).toContain('1 barred company');
  });
}
