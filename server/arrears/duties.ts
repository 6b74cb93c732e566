import { marketDay } from '../../shared/calendar/market-time';
import { lockBooks } from '../journal/journal';
import { lockAdmissions } from '../participants/command';
import type { Context } from '../platform/context';
import { type Duty, transactionTask } from '../platform/sweeper';
import { officesWithBillingHeld } from '../restore/holds';
import { hasOpenOffer, raiseOffer } from '../secondary/raise-offer';
import { followUpInvoices } from './dunning';
import { basisOn, reviewGuaranteeDuty } from './guarantee-duty';
import { AWAITS_MONTHLY_OFFER } from './releases';

/** With nothing due, each of these is one look at an index or at a table of a few rows. */
export function arrearsDuties({ databases: { deadlines }, clock }: Context): Duty[] {
  const today = async (): Promise<string> => marketDay(await clock.now(deadlines)).toString();

  const followUp: Duty = async () => {
    const offices = await deadlines.$queryRaw<{ officeId: string }[]>`
      SELECT DISTINCT "officeId" FROM "Dunning" JOIN "Invoice" ON id = "invoiceId" WHERE "checkAfter" < ${await today()}`;
    // Nobody is reminded of an invoice whose payment a restore may have lost.
    const held = offices.length > 0 ? await officesWithBillingHeld(deadlines) : [];
    return offices
      .filter(({ officeId }) => !held.includes(officeId))
      .map(({ officeId }) =>
        transactionTask(deadlines, `follow up the invoices of ${officeId}`, async (transaction) => {
          await lockBooks(transaction, officeId);
          await followUpInvoices({ transaction, officeId, now: await clock.now(transaction) });
        }),
      );
  };

  const reviewGuarantees: Duty = async () => {
    const changed = await deadlines.$queryRaw<{ rightId: string; officeId: string; borderId: string }[]>`
      SELECT "rightId", "officeId", "borderId" FROM "GuaranteeDuty" duty WHERE basis <> ${basisOn(await today())}`;
    return changed.map(({ rightId, officeId, borderId }) =>
      transactionTask(deadlines, `review the guarantee for ${rightId}`, async (transaction) => {
        await lockAdmissions(transaction, 'exclusive', borderId);
        await lockBooks(transaction, officeId);
        await reviewGuaranteeDuty({ transaction, officeId, now: await clock.now(transaction) }, rightId);
      }),
    );
  };

  const offerAgain: Duty = async () => {
    const waiting = await deadlines.release.groupBy({
      by: ['direction', 'delivery', 'product'],
      where: { ...AWAITS_MONTHLY_OFFER, delivery: { gte: (await today()).slice(0, 7) } },
    });
    if (waiting.length === 0) return [];
    const auctions = await deadlines.auction.findMany({
      where: { ...hasOpenOffer(await clock.now(deadlines)), OR: waiting },
      select: { id: true },
    });
    return auctions.map(({ id }) =>
      transactionTask(deadlines, `offer again in ${id}`, (transaction) =>
        raiseOffer(transaction, id, () => clock.now(transaction)),
      ),
    );
  };

  return [followUp, reviewGuarantees, offerAgain];
}
