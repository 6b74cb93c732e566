import { expect, test } from 'vitest';
import { newTrader } from '../support/new-trader';
import { emailOf, GATE, iso, PASSWORD, START, useMarket } from '../support/server';
import { useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('excel', market);

const MINUTE = 60_000;

test(
  'an operator publishes offers, enters a fax, reviews the book and corrects a contested result',
  { timeout: 300_000 },
  async () => {
    const { stage } = scene;
    const monthly = await market.publish({
      direction: 'SI-AT',
      delivery: '2027-06',
      offeredMw: undefined,
      offerDueAt: iso(START),
    });
    const daily = await market.publish({
      horizon: 'daily',
      delivery: '2027-03-28',
      offeredMw: undefined,
      closesAt: iso(GATE + 300 * MINUTE),
    });
    await market.rival.submit(monthly, [
      { mw: 70, price: '4.00' },
      { mw: 20, price: '1.00' },
    ]);
    await market.sister.submit(monthly, [{ mw: 50, price: '3.00', allOrNothing: true }]);

    await stage.signIn(emailOf('operator'), PASSWORD);
    await stage.sees('The final offer is overdue');
    await stage.inspect('office-auctions');
    await stage.click('Offers');
    await stage.click('Open the offer sheet');
    await stage.sees('Refresh the offer sheet');
    await stage.shows('Offers', 'A6:C7', [
      [monthly, '2027-01-11 11:00', '⚠ Nothing: overdue'],
      [daily, '2027-01-11 17:00', 'Nothing yet'],
    ]);
    await stage.user.type('Offers', 'D6', [
      ['final', 100],
      ['indicative', '=2*100'],
    ]);
    // Hours 2 and 24, on a day that has 23.
    await stage.user.type('Offers', 'H7', [[150]]);
    await stage.user.type('Offers', 'AD7', [[150]]);
    await stage.user.type('Maintenance', 'A5', [[monthly, '2027-06-07 07:00', '2027-06-09 17:00', 100]]);
    await stage.click('Review and publish');
    await stage.sees(/Cell AD7 This day has only 23 hours.*Cell D5 .*below the 100 MW offered/);
    await stage.inspect('offer-faults');
    await stage.user.type('Offers', 'AD7', [[null]]);
    await stage.user.type('Maintenance', 'D5', [[40]]);
    await stage.click('Review and publish');
    await stage.sees(/Final: 100 MW · 1 maintenance period.*Indicative: 150 to 200 MW/);
    await stage.sees(
      /40 MW remain from Mon 7 Jun 2027, 07:00 CEST.*Hours 1: 200 MW · 2: 150 MW · 3–23: 200 MW/,
    );
    await stage.inspect('offer-review');
    await stage.click('Publish 2 offers');
    await stage.shows('Offers', 'C6:E7', [
      ['Final: 100 MW, 1 period', null, 100],
      ['Indicative: 150 to 200 MW', null, 200],
    ]);
    expect((await market.anyone.call('getAuction', { auctionId: monthly })).maintenance).toEqual([
      { from: '2027-06-07T05:00:00.000Z', to: '2027-06-09T15:00:00.000Z', offeredMw: 40 },
    ]);

    // A colleague's figures replace the row's, and a period that is only begun stays.
    await stage.user.type('Maintenance', 'B8', [['2027-06-20 07:00']]);
    await market.operator.call('publishOffer', {
      auctionId: daily,
      body: { status: 'indicative', offeredMw: [80] },
    });
    await stage.click('Done');
    await stage.sees('80 MW (indicative)');
    await stage.click('Refresh the offer sheet');
    await stage.shows('Offers', 'E6:H7', [
      [100, null, null, null],
      [80, null, null, null],
    ]);
    await stage.shows('Maintenance', 'B5:B8', [['2027-06-07 07:00'], [null], [null], ['2027-06-20 07:00']]);

    await stage.visit('Auctions');
    await stage.click(/SI → AT monthly/);
    await stage.sees('2 companies have bid');
    for (const label of ['Hold it at the gate, still sealed', 'The result waits for approval'])
      await stage.field(label).click();
    await expect
      .poll(() => market.anyone.call('getAuction', { auctionId: monthly }))
      .toMatchObject({ holdsAtGate: true, needsApproval: true });
    await market.passGate();
    await stage.sees('It is held at its gate');
    await stage.inspect('held');
    await stage.click('Enter a bid form');
    await stage.field('Participant').selectOption('Company A');
    await stage.field('Time of delivery').fill('2027-01-11 11:30:05');
    await stage.field('Bids').fill('40 2.50\n10 9.00');
    await stage.inspect('fallback');
    await stage.click('Review');
    await stage.sees('40 MW at 2.50 ⚠ Bid 2 is left out');
    await stage.inspect('fallback-review');
    await stage.click('Enter it for the participant');
    await stage.sees(/2 companies have bid online.*By fax on Mon 11 Jan 2027, 11:30:05 CET/);
    await stage.click('Close the auction');
    await stage.click('Close it and lift the seal');

    // 70 MW leave 30: too few for all of 50, so the fax gets them and sets the price. June has 720 hours.
    const book = `Book ${monthly}`;
    await stage.click('Open the bid book');
    await stage.sees('Clears at 2.50 EUR/MWh');
    await stage.shows(book, 'B8:J11', [
      [1, 'Company B', 70, 4, 70, 70, null, 'Accepted', 70 * 2.5 * 720],
      [2, 'Company C', 50, 3, 120, 0, null, 'Unsuccessful', 0],
      [3, 'Company A', 40, 2.5, 160, 30, '◀ Marginal', 'Reduced', 30 * 2.5 * 720],
      [4, 'Company B', 20, 1, 180, 0, null, 'Unsuccessful', 0],
    ]);
    await stage.inspect('book');
    await stage.user.sort(book, 'E', 'ascending');
    await stage.user.type(book, 'B4', [[120]]);
    await stage.sees(/What if.*Clears at 3.00 EUR\/MWh/);
    await stage.shows(book, 'E8:H11', [
      [1, 180, 0, null],
      [2.5, 160, 0, null],
      [3, 120, 50, '◀ Marginal'],
      [4, 70, 70, null],
    ]);
    await stage.shows(`Totals ${monthly}`, 'A6:F8', [
      ['Company A', 1, 0, 40, 0, 0],
      ['Company B', 2, 0, 90, 70, 70 * 3 * 720],
      ['Company C', 1, 0, 50, 50, 50 * 3 * 720],
    ]);
    await stage.inspect('what-if');
    await stage.click('Approve the result');
    await stage.click('Publish the result');
    await stage.sees(/Provisional until.*Public result Price 2.50 EUR\/MWh Offered 100 MW/);

    await stage.signIn(emailOf('trader'), PASSWORD);
    await stage.visit('Auctions');
    await stage.pane.getByRole('tab', { name: 'Results' }).click();
    await stage.click(/SI → AT monthly/);
    await stage.click('Open the result sheet');
    await stage.click('Contest it');
    await stage.field('Grounds').fill('Our second bid is missing');
    await stage.inspect('contest');
    await stage.click('Send the contest');
    await stage.sees('Company A Waiting');
    await stage.inspect('contested');
    const [contest] = (await market.operator.call('listContests', { auctionId: monthly })).contests;
    await market.operator.call('answerContest', {
      auctionId: monthly,
      contestId: contest!.id,
      body: { isUpheld: true, text: 'You are right' },
    });
    await stage.sees(/This auction is cancelled.*Answer: You are right/);
    await stage.shows(`Result ${monthly}`, 'B4', [[expect.stringMatching(/^Cancelled/)]]);
    await stage.inspect('cancelled');

    await stage.signIn(emailOf('operator'), PASSWORD);
    await stage.visit('Auctions');
    await stage.pane.getByRole('tab', { name: 'Results' }).click();
    await stage.click(/SI → AT monthly/);
    await stage.click('Run it again');
    await stage.inspect('rerun');
    await stage.click('Open the new run');
    await stage.sees(/\(run 2\).*0 companies have bid/);
    await stage.click('Postpone');
    await stage.field('Reason').fill('More time is needed');
    await stage.inspect('postpone');
    await stage.click('Postpone it');
    await stage.sees('Postponed. More time is needed.');
    await stage.inspect('office-open');
    await stage.click('Cancel the auction');
    await stage.field('Reason').fill('The line is out');
    await stage.click('Cancel it for good');
    await stage.sees('The line is out. All its bids');
  },
);

test(
  'a trader submits several ladders in one step, and each has its outcome',
  { timeout: 180_000 },
  async () => {
    const { stage } = scene;
    const years = [2041, 2042, 2043];
    const ids = [];
    await stage.signIn(emailOf('trader'), PASSWORD);
    for (const year of years) {
      const id = await market.publish({
        delivery: `${year}-06`,
        offeredMw: year === 2041 ? undefined : [100],
      });
      ids.push(id);
      await stage.visit('Auctions');
      await stage.click(`Jun ${year}`);
      await stage.click('Create the ladder sheet');
      await stage.sees('Worst-case cost');
      await stage.user.type(`Bids ${id}`, 'A10', [[10, year === 2043 ? 'x' : 5]]);
      if (year === 2041) {
        await stage.shows(`Bids ${id}`, 'C10:G10', [
          ['Draft', null, null, null, 'No preview until the offer is published'],
        ]);
        await stage.inspect('no-offer');
      }
    }
    await stage.click('Back');
    await stage.click('Submit several ladders');
    await stage.sees(/Worst case of all 72,000.00 EUR.*Not included.*Jun 2043 It has 1 fault/);
    await stage.inspect('several');
    await market.colleague.submit(ids[1]!, [{ mw: 1, price: '1.00' }]);
    await stage.click('Submit 2 ladders');
    await stage.sees(/has 1 of 2 ladders.*Jun 2041 ✓ Received.*Jun 2042 ⚠ Not taken/);
    await stage.inspect('several-outcomes');
    const binding = await Promise.all(
      ids.map(async (auctionId) =>
        (await market.trader.call('getLadder', { auctionId })).bids.map(({ mw }) => mw),
      ),
    );
    expect(binding).toEqual([[10], [1], []]);
  },
);

test(
  "a book of 30,000 bids opens with progress, and within Excel's payload limit",
  { timeout: 400_000 },
  async () => {
    const { stage } = scene;
    const auctionId = await market.publish({
      direction: 'AT-SI',
      horizon: 'daily',
      delivery: '2050-06-01',
      offeredMw: [1000],
    });
    const bids = (ladder: number) =>
      Array.from({ length: 5000 }, (_, row) => ({
        hour: (row % 24) + 1,
        mw: 1,
        price: `${ladder + 1}.${String(row % 100).padStart(2, '0')}`,
      }));
    const traders = [
      market.trader,
      market.rival,
      market.sister,
      market.brother,
      ...(await Promise.all(['E', 'F'].map((code) => newTrader(market, code, 'AT-SI')))),
    ];
    for (const [ladder, trader] of traders.entries()) await trader.submit(auctionId, bids(ladder));
    await market.passGate();

    await stage.signIn(emailOf('auditor'), PASSWORD);
    await stage.pane.getByRole('tab', { name: 'Results' }).click();
    await stage.click('1 Jun 2050');
    await stage.click('Open the bid book');
    await stage.pane.getByText('Writing the sheet').waitFor({ timeout: 120_000 });
    await expect
      .poll(async () => (await stage.user.selection()).sheetName, { timeout: 300_000, interval: 1000 })
      .toBe(`Book ${auctionId}`);
    await stage.sees('30,000 bids');
    // Hour 24 has 208 bids of each of the six, and the last of them all is the first trader's.
    await stage.shows(`Book ${auctionId}`, 'B30007:G30008', [
      [24, 1248, 'Company A', 1, 1.03, 1248],
      Array<null>(6).fill(null),
    ]);
    const batches = await stage.batches!();
    expect(Math.max(...batches.map(({ requestBytes }) => requestBytes))).toBeLessThan(5_000_000);
    expect(batches.filter(({ errorCode }) => errorCode)).toEqual([]);
  },
);
