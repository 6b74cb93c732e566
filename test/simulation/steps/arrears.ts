import { describeInvoice } from '../audit';
import * as arrears from '../model/arrears';
import { openOf } from '../model/books';
import { type Company, verdict } from '../model/market';
import { DAY, monthOf, nthWorkingDay } from '../model/time';
import { payment, runBilling } from './money';
import type { Move } from './step';

export const chargeInterest: Move = ({ market, network, dice }) => {
  const paidLate = market.invoices.filter(
    (invoice) =>
      invoice.charge?.late.interest &&
      !invoice.isInterestCharged &&
      openOf(invoice) === 0 &&
      invoice.settlements.some(({ valueOn }) => valueOn > invoice.dueOn) &&
      market.today >= nthWorkingDay(invoice.charge.daysOff, monthOf(market.today), 1),
  );
  const invoice = dice.pick(paidLate);
  if (!invoice || arrears.interestOn(market, invoice) === 0) return undefined;
  const input = { body: { invoiceIds: [invoice.id] } };
  return {
    label: `Interest is charged on ${describeInvoice(invoice)}`,
    run: () =>
      network.send(
        { user: 'finance', route: 'chargeInterest', input, copy: 'harmless' },
        verdict({}, () => arrears.chargeInterest(market, invoice)),
      ),
  };
};

/** An excluded company pays up and asks to come back, until it is let in. */
function comeBack(company: Company): Move {
  return (world) => {
    const { market, network, stage, dice } = world;
    if (!company.isExcluded) return undefined;
    world.after(market.now + dice.whole(1, 6) * DAY, comeBack(company));
    const input = { participantId: stage.idOf(company), borderId: stage.borderId };
    const paying = dice.chance(0.8) ? payment(world, company, arrears.debtsOf(market, company)) : undefined;
    return (
      paying ?? {
        label: `${company.name} is readmitted`,
        run: () =>
          network.send(
            { user: 'operator', route: 'readmitParticipant', input, copy: 'at once' },
            arrears.readmit(market, company),
          ),
      }
    );
  };
}

export const decideDefault: Move = (world) => {
  const { market, network, stage, audit, dice } = world;
  const invoice = dice.pick(arrears.inDefault(market));
  if (!invoice) return undefined;
  const decision = dice.pick(['full', 'full', 'full', 'guarantee-only', 'dismissed'] as const)!;
  return {
    label: `Default on ${describeInvoice(invoice)}: ${decision}`,
    async run() {
      await stage.sweep();
      const defaultId = (await audit.proposedDefaults()).get(invoice);
      if (decision === 'dismissed') {
        const input = { defaultId, body: { reason: 'The payment is on its way' } };
        const dismiss = verdict({}, () => (invoice.isDefaultDecided = true));
        await network.send({ user: 'finance', route: 'dismissDefault', input, copy: 'same' }, dismiss);
        return;
      }
      const expected = arrears.confirmDefault(market, invoice, decision);
      const asked = { defaultId, query: { extent: decision } };
      if (expected.refusals.length > 0) {
        await network.send(
          { user: 'finance', route: 'previewDefault', input: asked, copy: 'at once' },
          expected,
        );
        return;
      }
      const { fingerprint } = await stage.as('finance').call('previewDefault', asked);
      const [input, wasExcluded] = [
        { defaultId, body: { extent: decision, fingerprint } },
        invoice.company.isExcluded,
      ];
      await network.send({ user: 'finance', route: 'confirmDefault', input, copy: 'same' }, expected);
      // It raises the offers that the rights go back to.
      await stage.sweep();
      world.after(market.now + dice.whole(0, 3) * DAY, runBilling);
      if (!wasExcluded) world.after(market.now + dice.whole(4, 12) * DAY, comeBack(invoice.company));
    },
  };
};
