import type { Auction } from '../../../shared/api/auctions';
import type { BillingOutcome } from '../../../shared/api/billing';
import { readDelivery } from '../../../shared/calendar/delivery';
import { travelTo } from '../../support/rights';
import { iso, type Market } from '../../support/server';

type Issued = BillingOutcome['issued'][number];

/** 10:00 UTC on a day, with no sweep. */
export function setDay(market: Market, day: string) {
  market.clock.time = Date.parse(`${day}T10:00Z`);
}

export async function billOn(market: Market, day: string) {
  setDay(market, day);
  return (await market.officeFinance.call('runBilling')).issued;
}

/** Company A wins 10 MW on a day, and has not paid. */
export async function winOn(
  market: Market,
  day: string,
  direction: string,
  delivery: string,
  { price = '1.23', maintenance = [] as Auction['maintenance'] } = {},
) {
  await market.sql(`UPDATE "Session" SET "expiresAt" = '2300-01-01'`);
  market.clock.time = Date.parse(`${day}T09:00Z`);
  const [{ horizon }, gate] = [readDelivery(delivery), market.clock.time + 1000];
  const auctionId = await market.publish({
    direction,
    horizon,
    delivery,
    offeredMw: [10],
    closesAt: iso(gate),
  });
  await market.server.context.databases.general.auction.update({
    where: { id: auctionId },
    data: { maintenance },
  });
  const hours = horizon === 'daily' ? Array.from({ length: 24 }, (_, index) => ({ hour: index + 1 })) : [{}];
  await market.trader.submit(
    auctionId,
    hours.map((hour) => ({ ...hour, mw: 10, price })),
  );
  await market.rival.submit(
    auctionId,
    hours.map((hour) => ({ ...hour, mw: 1, price: '0.01' })),
  );
  await travelTo(market, gate);
  const [right] = await market.sql<{ id: string }>(`SELECT id FROM "Right" WHERE "auctionId" = $1`, [
    auctionId,
  ]);
  return { auctionId, rightId: right!.id };
}

export async function setMandate(market: Market, mandateId: string | null) {
  const key = { companyId: market.companies.A.id, officeId: market.companies.OFFICE.id };
  const mandate = { mandateId, mandateSignedOn: mandateId && '2009-01-05' };
  await market.server.context.databases.general.bankAccount.upsert({
    where: { companyId_officeId: key },
    create: { ...key, ...mandate, iban: 'AT611904300234573201' },
    update: mandate,
  });
}

export const summary = ({ kind, purpose, net, gross, method, dueOn }: Issued) =>
  [kind, purpose, net, gross, method, dueOn].map(String).join(' ');

export const invoiceOf = (market: Market, issued: { id: string } | undefined) =>
  market.officeFinance.call('getInvoice', { invoiceId: issued!.id });

export const openOf = async (market: Market, issued: readonly { id: string }[]) =>
  (await Promise.all(issued.map((each) => invoiceOf(market, each)))).map(({ open }) => open);

export const linesOf = async (market: Market, issued: { id: string } | undefined) =>
  (await invoiceOf(market, issued)).lines.map(
    ({ kind, quantity, price }) => `${kind} ${quantity} × ${price}`,
  );

/** Leaves so many MW from 08:00 to 10:00 UTC. */
export async function curtail(market: Market, direction: string, day: string, remainingMw: number) {
  const periods = [{ from: `${day}T08:00:00Z`, to: `${day}T10:00:00Z`, remainingMw }];
  const order = { direction, periods, isForceMajeure: false, cause: 'A line is down' };
  const { fingerprint } = await market.operator.call('previewCurtailment', { body: order });
  await market.operator.call('issueCurtailment', { body: { ...order, fingerprint } });
}
