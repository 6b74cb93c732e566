import type { ResaleStatus } from '../../shared/api/secondary';
import { readDelivery } from '../../shared/calendar/delivery';
import { timeLabel } from '../../shared/calendar/market-time';
import { shortfallText } from '../../shared/rights/ledger';
import { negated, toHourly } from '../../shared/rights/runs';
import { targetLabel, volumeLabel } from '../../shared/secondary/profile';
import { basisText, type PayLine } from '../../shared/secondary/resale-pay';
import { euros } from '../../shared/wording';
import { isAdmitted } from '../access/secondary';
import { audit } from '../audit/audit';
import { companiesById } from '../companies/names';
import { tellCompanies } from '../events/events';
import { notify } from '../notices/notify';
import type { Prisma, Resale } from '../platform/prisma-client/client';
import { book, runsOf } from '../rights/ledger';
import { Holdings, spanOver } from './holdings';
import { officesOn } from './lookup';
import type { Step } from './transfer-steps';

/** The auction that a resale goes to, whichever run of it. */
export type Target = Pick<Resale, 'direction' | 'delivery' | 'product'>;

export const targetOf = ({ direction, delivery, product }: Target): Target => ({
  direction,
  delivery,
  product,
});

/** Only `priceResales` writes them. */
export const payLinesOf = ({ lines }: Resale): PayLine[] => lines as PayLine[];

/** Its MW in each period of its auction. */
export function periodMw(resale: Resale): number[] {
  const runs = runsOf(resale);
  return readDelivery(resale.delivery).horizon === 'daily'
    ? [...toHourly(spanOver([resale]), runs)]
    : [runs[0]?.[2] ?? 0];
}

function newsOf(resale: Resale): string {
  const what = volumeLabel(runsOf(resale));
  const reasons = [...new Set(payLinesOf(resale).map(basisText))].join('. ');
  const texts: Record<ResaleStatus, string> = {
    pending: `${what} will go to this auction on ${timeLabel(resale.deadline.getTime())}. Until then the resale can be withdrawn.`,
    returned: `${what} have left your right and go to this auction.`,
    settled: `You are paid ${euros(resale.amount?.toFixed(2) ?? '0.00')} net of VAT for ${what}. ${reasons}.`,
    withdrawn: `The ${what} stay with your right.`,
    void: `The resale of ${what} has no effect, and nothing is paid for it. ${resale.reason ?? ''}`,
  };
  return texts[resale.status];
}

/** Audits the state that a resale has reached, and tells its holder. */
export async function recordResale({ transaction, now, by }: Step, resale: Resale): Promise<void> {
  const { holderId, borderId, status, amount } = resale;
  const event = status === 'pending' ? 'made' : status === 'void' ? 'voided' : status;
  const auction = targetLabel(resale);
  await audit(transaction, {
    at: now,
    by,
    action: `resale.${event}`,
    subject: (await companiesById(transaction, [holderId]))(holderId).name,
    borderId,
    concernedId: by?.company.id === holderId ? undefined : holderId,
    details: {
      auction,
      capacity: volumeLabel(runsOf(resale)),
      ...(amount && { amount: euros(amount.toFixed(2)) }),
    },
  });
  await notify(transaction, {
    to: [holderId],
    at: now,
    kind: `resale-${event}`,
    title: `Resale ${event}: ${auction}`,
    text: newsOf(resale),
  });
  await tellCompanies(transaction, [holderId, ...(await officesOn(transaction, borderId))], 'resales');
}

/** Call it under `lockRights`. */
export async function changeResale(
  step: Step,
  { id }: Resale,
  data: Prisma.ResaleUpdateInput,
): Promise<Resale> {
  const changed = await step.transaction.resale.update({ where: { id }, data });
  await recordResale(step, changed);
  return changed;
}

export function voidResale(step: Step, resale: Resale, reason: string): Promise<Resale> {
  return changeResale(step, resale, { status: 'void', reason, amount: null, lines: [], settledAt: null });
}

/** At its deadline a resale leaves the ledger, if its holder can still honour it. */
export async function returnResale(step: Step, resale: Resale): Promise<void> {
  const { transaction, now } = step;
  const { id, rightId, holderId, borderId, direction } = resale;
  const holdings = await Holdings.load(transaction, direction, spanOver([resale]), [holderId]);
  const shortfall = holdings.shortfall(rightId, runsOf(resale));
  const obstacle = (await isAdmitted(transaction, holderId, borderId))
    ? shortfall && shortfallText(shortfall)
    : `The company is no longer admitted to ${borderId}`;
  if (obstacle) {
    await voidResale(step, resale, `${obstacle}.`);
    return;
  }
  const note = `Resold to the ${targetLabel(resale)}`;
  await book(transaction, now, [
    { rightId, kind: 'resale', causeId: id, note, runs: negated(runsOf(resale)) },
  ]);
  await changeResale(step, resale, { status: 'returned' });
}
