import { expect, test } from 'vitest';
import { addUser, newRegistration } from '../support/participants';
import { emailOf, GATE, iso, PASSWORD, useMarket } from '../support/server';
import { useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('excel', market);

test('an operator registers and admits a company and books its deposit, and its trader sees free cover', async () => {
  const { stage } = scene;
  const { eic } = newRegistration('AT-SI');
  async function fill(values: Record<string, string>) {
    for (const [label, value] of Object.entries(values))
      await stage.pane.getByRole('textbox', { name: label }).fill(value);
  }
  await stage.signIn(emailOf('operator'), PASSWORD);
  await stage.click('Menu');
  await stage.click(/^Participants/);
  await stage.click('Register a participant');
  await stage.pane.getByLabel('Border').selectOption('AT-SI');
  await fill({
    'EIC code': '10XAT-AGP------Z',
    Name: '=Newcomer',
    Address: '1 Test Street',
    'VAT rate': '20',
  });
  await stage.click(/^Register$/);
  await stage.sees("not a party's EIC code");
  await fill({ 'EIC code': eic });
  await stage.click(/^Register$/);
  for (const paper of [/^Statement of acceptance/, /^ELES's registration form/]) {
    await stage.click(paper);
    await fill({ 'Received on': '1.12.2026' });
    await stage.click('Record the paper');
  }
  await stage.click(/^Admit$/);
  await stage.click('Admit this company');
  await stage.sees('Admitted Since');
  await stage.inspect('participant-border');

  await stage.click('Back');
  await stage.click(/^With Company OFFICE/);
  await stage.click('Book a movement');
  await stage.click(/^Book a deposit/);
  await fill({ Amount: '1.000,00', Reference: '007' });
  await stage.click('Book a deposit: 1,000.00 EUR');
  await stage.sees('Deposit 1,000.00 EUR');
  await stage.click('Back');
  await stage.click('Back');
  await stage.click('Open the register as a sheet');
  await stage.shows('Participants', 'A6:F6', [
    [
      eic,
      'AT-SI',
      '=Newcomer',
      'Admitted',
      '2027-01-11',
      "APG's registration form; Direct debit authorisation",
    ],
  ]);
  await stage.inspect('participants');

  const company = (await market.operator.call('listParticipants')).participants.find((it) => it.eic === eic)!;
  const auctionId = await market.publish({
    direction: 'SI-AT',
    horizon: 'daily',
    delivery: '2027-01-13',
    closesAt: iso(GATE + 86_400_000),
  });
  const email = await addUser(market, company, 'trader');
  await stage.click('Sign out');
  await stage.signIn(email, PASSWORD);
  await stage.click(/SI → AT daily/);
  await stage.click(/ladder sheet|ladder in a sheet/);
  await stage.sees('Free cover now 1,000.00 EUR');
  // 10 MW at 90.00 is 1,080.00 with VAT.
  await stage.user.type(`Bids ${auctionId}`, 'D10', [[10, 90]]);
  await stage.sees('80.00 EUR of cover is missing');
  await stage.inspect('cover-missing');
  await stage.user.type(`Bids ${auctionId}`, 'D10', [[10, 50]]);
  await stage.click('Review and submit');
  await stage.sees('After this ladder 400.00 EUR');
  await stage.click(/^Submit 1 bid/);
  await expect
    .poll(async () => (await market.operator.call('getAuction', { auctionId })).ladderCount)
    .toBe(1);
  await stage.click('Menu');
  await stage.click(/^Admission and cover/);
  await stage.sees('2 papers missing, guarantee missing');
  await stage.click(/^With Company OFFICE/);
  await stage.sees('For SI → AT daily auctions Used by your bids 600.00 EUR Free for new bids 400.00 EUR');
});
