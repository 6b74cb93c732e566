import { assertAgree, describeHead, describeInvoice } from '../audit';
import { debtsOf } from '../model/arrears';
import { draftRun, issueRun } from '../model/billing';
import { openOf } from '../model/books';
import { euros, sum } from '../model/cents';
import type { Company, Invoice } from '../model/market';
import * as payments from '../model/payments';
import { addDays, DAY, HOUR } from '../model/time';
import { ALWAYS_TAKEN, type Move, type Step, type World } from './step';

const named = (invoices: Invoice[]) => invoices.map(({ id }) => ({ invoiceId: id }));

/** The last company pays nothing until it is in default, and the others overlook an invoice now and then. */
function planPayments(world: World, issued: Invoice[]) {
  const { market, dice } = world;
  for (const company of market.companies.slice(0, -1)) {
    const own = issued.filter(
      (invoice) => invoice.company === company && openOf(invoice) > 0 && dice.chance(0.95),
    );
    const wait = dice.chance(0.8) ? dice.whole(0, 70) * HOUR : dice.whole(6, 25) * DAY;
    if (own.length > 0) world.after(market.now + wait, () => payment(world, company, own));
  }
}

export const runBilling: Move = (world) => ({
  label: 'Billing is run',
  async run() {
    const { market, network } = world;
    const taken = await network.send({ user: 'finance', route: 'runBilling', copy: 'at once' }, ALWAYS_TAKEN);
    const issued = taken!.replies.flatMap((reply) => reply.issued);
    const [described, drafts] = [
      issued.map((item) => describeHead(item.company, item, item.dueOn)),
      draftRun(market),
    ];
    assertAgree('The documents of the run', described, drafts.map(describeInvoice));
    const inOrder = issued.map(({ id }, index) =>
      Object.assign(
        drafts.find((each) => !each.id && describeInvoice(each) === described[index])!,
        { id },
      ),
    );
    issueRun(market, inOrder);
    planPayments(world, inOrder);
  },
});

function booking(world: World, company: Company, amount: number, invoices: Invoice[]): Step {
  const { market, network, stage, dice } = world;
  const valueOn = addDays(market.today, -dice.pick([0, 0, 1, 3])!);
  const body = {
    ...{ idempotencyKey: world.newKey(), companyId: stage.idOf(company), valueOn, reference: 'Transfer' },
    ...{
      flow: amount > 0 ? 'received' : 'paid-out',
      amount: euros(Math.abs(amount)),
      invoices: named(invoices),
    },
  };
  return {
    label: `${company.name} pays ${euros(amount)} on ${invoices.length} documents, valued ${valueOn}`,
    canWait: true,
    async run() {
      const request = { user: 'finance', route: 'bookPayment', input: { body }, copy: 'same' } as const;
      const taken = await network.send(
        request,
        payments.bookPayment(market, company, amount, valueOn, invoices),
      );
      if (taken) taken.outcome.id = taken.reply.id;
    },
  };
}

export function payment(world: World, company: Company, invoices: Invoice[]) {
  const { market, dice } = world;
  const open = dice.shuffled(invoices.filter((invoice) => openOf(invoice) > 0));
  if (open.length === 0) return undefined;
  const owed = sum(open.map(openOf));
  const [tooMuch, tooLittle] = [
    owed + dice.whole(1, 500_000),
    dice.chance(0.5) ? dice.whole(1, owed) : Math.max(1, owed - 1),
  ];
  const usual = market.counts.has('overpayment')
    ? market.counts.has('part payment')
      ? owed
      : tooLittle
    : tooMuch;
  const amount = dice.pick([usual, usual, usual, usual, tooMuch, tooLittle])!;
  if (amount < owed) world.after(market.now + dice.whole(1, 12) * DAY, () => payment(world, company, open));
  return booking(world, company, amount, open);
}

export const payOverdue: Move = (world) => {
  const invoice = world.dice.pick(
    world.market.invoices.filter((each) => each.dueOn < addDays(world.market.today, -3) && openOf(each) > 0),
  );
  return invoice && payment(world, invoice.company, [invoice]);
};

export const payOut: Move = (world) => {
  const owed = world.market.invoices.filter((invoice) => openOf(invoice) < 0);
  const company = world.dice.pick(owed)?.company;
  const own = owed.filter((invoice) => invoice.company === company && world.dice.chance(0.8));
  return company && own.length > 0 ? booking(world, company, sum(own.map(openOf)), own) : undefined;
};

export const useOverpayment: Move = ({ market, network, dice, newKey }) => {
  const paid = dice.pick(market.payments.filter(({ unallocated }) => unallocated > 0));
  if (!paid) return undefined;
  const [{ id: paymentId, company, unallocated }, open] = [paid, debtsOf(market, paid.company).slice(0, 2)];
  if (open.length > 0 && dice.chance(0.7)) {
    const input = { paymentId, body: { unallocated: euros(unallocated), invoices: named(open) } };
    return {
      label: `${euros(unallocated)} of ${company.name} are allocated`,
      canWait: true,
      run: () =>
        network.send(
          { user: 'finance', route: 'allocatePayment', input, copy: 'harmless' },
          payments.allocate(market, paid, unallocated, open),
        ),
    };
  }
  const body = {
    idempotencyKey: newKey(),
    amount: euros(unallocated),
    valueOn: market.today,
    reference: 'Refund',
  };
  return {
    label: `${body.amount} are refunded to ${company.name}`,
    canWait: true,
    run: () =>
      network.send(
        { user: 'finance', route: 'refundPayment', input: { paymentId, body }, copy: 'same' },
        payments.refund(market, paid, unallocated),
      ),
  };
};

export const reversePayment: Move = (world) => {
  const { market, network, dice } = world;
  // The model does not work out anew the interest that it has charged, nor open a default twice.
  const isClosed = ({ isInterestCharged, isDefaultDecided }: Invoice) =>
    isInterestCharged ?? isDefaultDecided;
  const paid = dice.pick(
    market.payments
      .slice(-8)
      .filter(({ isReversed, shares }) => !isReversed && !shares.some(({ invoice }) => isClosed(invoice))),
  );
  if (!paid) return undefined;
  const input = { paymentId: paid.id, body: { reason: 'Returned by the bank' } };
  const invoices = paid.shares.map(({ invoice }) => invoice);
  world.after(market.now + dice.whole(2, 12) * DAY, () => payment(world, paid.company, invoices));
  return {
    label: `The payment of ${euros(paid.amount)} by ${paid.company.name} is reversed`,
    run: () =>
      network.send(
        { user: 'finance', route: 'reversePayment', input, copy: 'same' },
        payments.reverse(market, paid),
      ),
  };
};
