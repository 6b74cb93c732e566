import { expect, test } from 'vitest';
import { cellStyles } from '../../addin/workbook/styles';
import { emailOf, PASSWORD, useMarket } from '../support/server';
import { useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('excel', market);

// The columns are: A direction, B delivery, C product, D status, E offer, F opening, G gate, H results,
// I contest, J approval, K curve, L source, M auction. It is 11 January 2027, and the first row is row 6.
const SHEET = 'Calendar DE-FR 2027';

test('an operator sets a border up, and announces its year from a sheet', { timeout: 180_000 }, async () => {
  const { stage } = scene;
  const gateOf = async (auctionId: string) =>
    (await market.anyone.call('getAuction', { auctionId })).closesAt;
  await stage.signIn(emailOf('operator'), PASSWORD);
  await stage.visit('Borders');
  await stage.click('Set up a border');
  await stage.field('Rulebook').selectOption('eu-har');
  await stage.field('Your area').fill('fr');
  await stage.field('The other area').fill('FR');
  await stage.click('Set it up');
  await stage.sees('Both areas are FR');
  await stage.inspect('border-new');
  await stage.field('The other area').fill('de');
  await stage.click('Set it up');
  await stage.sees(/Border DE-FR.*Company OFFICE.*TSO of FR.*Created from the timetable/);
  await stage.inspect('border');

  await stage.click('Go to its calendar');
  await stage.sees('The timetable has dates for 28 to come');
  await stage.click('Open as a sheet');
  await stage.shows(SHEET, 'A11:D13', [
    ['FR-DE', '2027-01', 'base', 'Gate has passed'],
    ['DE-FR', '2027-02', 'base', 'Not announced'],
    ['FR-DE', '2027-02', 'base', 'Not announced'],
  ]);
  await stage.user.type(SHEET, 'G12', [['2027-01-21 11:00'], ['soon']]);
  await stage.user.type(SHEET, 'A14', [Array<null>(11).fill(null)]);
  const dates = ['2027-01-18 12:00', '2027-01-18 12:00', '2027-01-20 14:00', '2027-01-20 15:00'];
  await stage.user.type(SHEET, 'A40', [['DE-FR', '2027-02', 'Peak', null, ...dates, null, 'yes']]);
  await stage.click('Check and save');
  await stage.sees(
    /2 faults to mend.*H12 Results: The results cannot come before.*G13 Gate: "soon" is not a date/,
  );
  await expect.poll(() => stage.user.fill(SHEET, 'H12')).toBe(cellStyles.fault.fill);
  await stage.inspect('calendar-faults');

  await stage.user.type(SHEET, 'G13', [['2027-01-20 10:00']]);
  await stage.user.type(SHEET, 'H12', [['2027-01-21 11:30']]);
  await stage.click('Check and save');
  await stage.sees(/To announce 28.*Past their gate, not created 6/);
  await stage.inspect('calendar-confirm');
  await stage.user.type(SHEET, 'G13', [['2027-01-20 10:30']]);
  await stage.click('Announce 28 auctions');
  await stage.sees('The sheet has changed since it was checked');
  await stage.click('Back');
  await stage.click('Check and save');
  await stage.click('Announce 28 auctions');
  await stage.sees('Announced 28 auctions');
  await stage.shows(SHEET, 'L12:M12', [['Saved', 'DE-FR-2027-02']]);
  await stage.inspect('calendar-saved');
  expect(await gateOf('DE-FR-2027-02')).toBe('2027-01-21T10:00:00.000Z');
  expect(await gateOf('FR-DE-2027-02')).toBe('2027-01-20T09:30:00.000Z');
  expect(await gateOf('DE-FR-2027-02-PEAK')).toBe('2027-01-20T13:00:00.000Z');
  expect((await market.anyone.refused('getAuction', { auctionId: 'DE-FR-2027-03' })).status).toBe(404);

  await stage.click('Check and save');
  await stage.sees(/Nothing to save.*Saved already 28/);

  await stage.signIn(emailOf('trader'), PASSWORD);
  await stage.visit('Calendar');
  await stage.sees('The calendar has 28 auctions');
  await stage.click('Open as a sheet');
  await stage.shows('Auctions DE-FR 2027', 'L6:M7', [
    ['Saved', 'DE-FR-2027-02'],
    ['Saved', 'DE-FR-2027-02-PEAK'],
  ]);
  await expect.poll(async () => (await stage.user.selection()).sheetName).toBe('Auctions DE-FR 2027');
  await stage.inspect('calendar-read');
});
