import type { User } from '../../shared/api/accounts';
import {
  consequencesSchema,
  type Damages,
  type DamagesOrder,
  type DamagesRun,
} from '../../shared/api/arrears';
import { fallInPrice, type Loss } from '../../shared/arrears/taking';
import { at } from '../../shared/at';
import { auctionTitle } from '../../shared/auction/title';
import { deliveryDays, readDelivery } from '../../shared/calendar/delivery';
import { monthAt } from '../../shared/calendar/days';
import { monthsLabel } from '../../shared/calendar/wording';
import { hourAt, spanOf } from '../../shared/rights/hours';
import { energyOf } from '../../shared/rights/runs';
import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { termsFor } from '../../shared/rulebooks/rulebook';
import { lineAmount } from '../../shared/settlement/invoice';
import { invoiceDays } from '../../shared/timetable/timetable';
import { type Money, moneyText, sumMoney } from '../../shared/units/money';
import { priceText, priceTextToCents } from '../../shared/units/quantities';
import { readAuction } from '../auctions/auction';
import { keepBooks } from '../journal/bookkeeping';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Release } from '../platform/prisma-client/client';
import { runsOf } from '../rights/ledger';
import { type ChargeLine, issueCharge, itemLine } from './charges';
import { type Case, findDefault } from './default-listing';

interface Claim extends Pick<Release, 'direction' | 'delivery'> {
  key: string;
  title: string;
  mwh: number;
  /** `null` while a price is still to come. */
  lines: ChargeLine[] | null;
  isCharged: boolean;
}

/** `null` until all of the month has been auctioned again, or is over. A result that can be contested is no price yet. */
async function lossesOf(
  queries: Queries,
  release: Release,
  originalCents: number,
  now: number,
): Promise<Loss[] | null> {
  const { direction, delivery, product, monthlyMw, isInOffer } = release;
  const month = readDelivery(delivery);
  const span = spanOf(month);
  const isOver = span.to <= hourAt(now);
  const days = deliveryDays(month).map(String);
  const auctions = await queries.auction.findMany({
    where: {
      borderId: borderOf(direction),
      direction,
      state: 'cleared',
      OR: [{ delivery, product }, { delivery: { in: days } }],
    },
    include: { result: { select: { periods: { where: { offeredMw: { gt: 0 } } } } } },
  });
  const dailyCents = new Map<number, number>();
  let monthly = null;
  for (const auction of auctions) {
    const firstHour = spanOf(readDelivery(auction.delivery)).from;
    for (const { period, price } of auction.result?.periods ?? []) {
      const cents = priceTextToCents(price.toFixed(2));
      if (auction.horizon === 'daily') dailyCents.set(firstHour + period, cents);
      else if (isInOffer && (isOver || auction.contestUntil.getTime() <= now))
        monthly = { mw: monthlyMw, cents };
    }
  }
  const runs = runsOf(release);
  if (!isOver && !(monthly && runs.every(([, , mw]) => mw <= monthlyMw))) return null;
  return fallInPrice(span, runs, originalCents, {
    monthly,
    dailyCents: (hour) => dailyCents.get(hour) ?? null,
  });
}

async function claimsOf(queries: Queries, { id, consequences }: Case, now: number): Promise<Claim[]> {
  // Where the whole price stays owed, billing invoices it.
  if (consequencesSchema.nullable().parse(consequences)?.damages !== 'fall-in-price') return [];
  const releases = await queries.release.findMany({
    where: { defaultId: id, right: { auction: { state: 'cleared' } } },
    include: { right: { include: { auction: true } } },
    orderBy: [{ delivery: 'asc' }, { right: { rank: 'asc' } }],
  });
  const keyOf = (release: Release): string => `damages ${release.id}`;
  const charged = await queries.billedItem.findMany({ where: { key: { in: releases.map(keyOf) } } });
  const claims: Claim[] = [];
  for (const { right, ...release } of releases) {
    const { direction, delivery } = release;
    const title = right.auction ? auctionTitle(readAuction(right.auction)) : '';
    const [mwh, cents] = [energyOf(runsOf(release)), at(right.pricesCents, 0)];
    const losses = await lossesOf(queries, release, cents, now);
    const lineOf = (loss: Loss): ChargeLine => {
      const what = `Fall in price from ${priceText(cents)} to ${priceText(cents - loss.cents)}`;
      const line = itemLine('damages', `${what}: ${title}, ${monthsLabel(delivery)}`, priceText(loss.cents));
      return {
        ...line,
        rightId: right.id,
        auctionId: right.auctionId,
        causeId: id,
        month: delivery,
        quantity: loss.mwh,
        unit: 'MWh',
      };
    };
    const key = keyOf(release);
    const lines = losses?.map(lineOf) ?? null;
    claims.push({
      key,
      direction,
      delivery,
      title,
      mwh,
      lines,
      isCharged: charged.some((item) => item.key === key),
    });
  }
  return claims;
}

const isToCharge = ({ lines, isCharged }: Claim): boolean => !isCharged && lines !== null && lines.length > 0;
const linesIn = (claims: readonly Claim[]): ChargeLine[] => claims.flatMap(({ lines }) => lines ?? []);
const totalOf = (lines: readonly ChargeLine[]): Money => sumMoney(lines.map(lineAmount));

export async function getDamages(
  { databases: { general }, clock }: Context,
  user: User,
  id: string,
): Promise<Damages> {
  const claims = await claimsOf(general, await findDefault(general, user, id), await clock.now(general));
  return {
    months: claims.map(({ title, delivery: month, mwh, lines, isCharged }) => ({
      ...{ title, month, mwh, isCharged },
      amount: lines && moneyText(totalOf(lines)),
    })),
    toCharge: moneyText(totalOf(linesIn(claims.filter(isToCharge)))),
  };
}

async function costsClaim(
  queries: Queries,
  found: Case,
  { costs }: DamagesOrder,
  now: number,
): Promise<Claim[]> {
  if (!costs) return [];
  if (!consequencesSchema.parse(found.consequences).owesCosts)
    throw new Refusal(
      'condition-not-met',
      'The rules give the office no claim to costs here. Leave them out.',
    );
  const key = `costs ${found.id} ${costs.text}`;
  const lines = [
    { ...itemLine('damages', `Costs of the default: ${costs.text}`, costs.amount), causeId: found.id },
  ];
  if (await queries.billedItem.findUnique({ where: { key } }))
    throw new Refusal(
      'already-exists',
      `Costs for "${costs.text}" have been charged already. If these are others, describe them differently.`,
    );
  const delivery = monthAt(now);
  return [{ key, direction: found.direction, delivery, title: costs.text, mwh: 0, lines, isCharged: false }];
}

export function chargeDamages(
  context: Context,
  user: User,
  id: string,
  order: DamagesOrder,
): Promise<DamagesRun> {
  return keepBooks(context, user, async (books) => {
    const { transaction, now } = books;
    const found = await findDefault(transaction, user, id);
    if (found.status !== 'confirmed')
      throw new Refusal('wrong-status', 'Damages are owed only once a default is confirmed.');
    const claims = [
      ...(await claimsOf(transaction, found, now)),
      ...(await costsClaim(transaction, found, order, now)),
    ].filter(isToCharge);
    const border = await transaction.border.findUniqueOrThrow({ where: { id: borderOf(found.direction) } });
    const rulebook = readRulebook(border.rulebook);
    const workingDays = invoiceDays(rulebook, termsFor(rulebook, found.direction, found.horizon));
    const debtor = { company: found.company, workingDays };
    const issued: DamagesRun['issued'] = [];
    for (const direction of new Set(claims.map((claim) => claim.direction))) {
      const own = claims.filter((claim) => claim.direction === direction);
      const months = own.map(({ delivery }) => delivery).sort();
      issued.push(
        await issueCharge(books, user, debtor, {
          purpose: 'damages',
          direction,
          firstMonth: at(months, 0),
          lastMonth: at(months, months.length - 1),
          lines: linesIn(own),
          items: own.map(({ key }) => ({ key })),
        }),
      );
    }
    return { issued };
  });
}
