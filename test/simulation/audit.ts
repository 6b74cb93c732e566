// Reads the market back through the API, and holds it against the model.
import assert from 'node:assert/strict';
import type { TrialBalance } from '../../shared/api/books';
import type { InvoiceHead } from '../../shared/api/invoices';
import { iso } from '../support/server';
import { inDefault } from './model/arrears';
import { grossOf, netOf, openOf } from './model/books';
import { euros } from './model/cents';
import type { Invoice, Market, Right } from './model/market';
import { slotName } from './model/nominations';
import { addDays, HOUR, monthOf } from './model/time';
import type { Stage } from './stage';

type Query = Record<string, string | number>;
type Page<Row> = (query: Query) => Promise<{ rows: Row[]; nextCursor: string | null }>;

/** A list that only grows. Each call gives the rows that are new, and reads no full page twice. */
function feed<Row>(page: Page<Row>, limit: number) {
  let [cursor, seen] = [{} as Query, 0];
  return async () => {
    const fresh: Row[] = [];
    for (;;) {
      const { rows, nextCursor } = await page({ limit, ...cursor });
      fresh.push(...rows.slice(seen));
      seen = nextCursor === null ? rows.length : 0;
      if (nextCursor === null) return fresh;
      cursor = { cursor: nextCursor };
    }
  };
}

const whole = <Row>(page: Page<Row>, query: Query = {}) =>
  feed((paging) => page({ ...query, ...paging }), 200)();

/** Two lists of facts, in any order. */
export function assertAgree(what: string, server: string[], model: string[]) {
  const onlyServer = [...server];
  const onlyModel = model.filter(
    (fact) => !onlyServer.includes(fact) || !onlyServer.splice(onlyServer.indexOf(fact), 1),
  );
  const lines = [
    ...onlyServer.map((fact) => `  server: ${fact}`),
    ...onlyModel.map((fact) => `  model:  ${fact}`),
  ];
  assert.ok(lines.length === 0, [`${what} differ`, ...lines.slice(0, 20)].join('\n'));
}

export function describeInvoice(invoice: Invoice) {
  const { company, kind, purpose, direction, printedDueOn } = invoice;
  const months = invoice.months.toSorted();
  const amounts = `net ${euros(netOf(invoice))}, gross ${euros(grossOf(invoice))}`;
  return `${company.name} ${kind} ${purpose} ${direction} ${months[0]!}..${months.at(-1)!}, ${amounts}, due ${printedDueOn}`;
}

type Head = Pick<InvoiceHead, 'kind' | 'purpose' | 'direction' | 'firstMonth' | 'lastMonth' | 'net'> & {
  gross: string | null;
};

export function describeHead(company: { name: string }, head: Head, dueOn: string) {
  const { kind, purpose, direction, firstMonth, lastMonth, net, gross } = head;
  return `${company.name} ${kind} ${purpose} ${direction} ${firstMonth}..${lastMonth}, net ${net}, gross ${String(gross)}, due ${dueOn}`;
}

const bytes = (hourly: Int32Array) => Buffer.from(hourly.buffer);

export function startAudit(stage: Stage, market: Market) {
  const office = () => stage.as('finance');
  const list = {
    rights: (query: Query) =>
      office()
        .call('listRights', { query })
        .then((page) => ({ ...page, rows: page.rights })),
    movements: (query: Query) =>
      office()
        .call('listRightMovements', { query })
        .then((page) => ({ ...page, rows: page.movements })),
    nominations: (query: Query) =>
      office()
        .call('listNominations', { query })
        .then((page) => ({ ...page, rows: page.nominations })),
    transfers: (query: Query) =>
      office()
        .call('listTransfers', { query })
        .then((page) => ({ ...page, rows: page.transfers })),
    resales: (query: Query) =>
      office()
        .call('listResales', { query })
        .then((page) => ({ ...page, rows: page.resales })),
    invoices: (query: Query) =>
      office()
        .call('listInvoices', { query })
        .then((page) => ({ ...page, rows: page.invoices })),
    payments: (query: Query) =>
      office()
        .call('listPayments', { query })
        .then((page) => ({ ...page, rows: page.payments })),
    defaults: (query: Query) =>
      office()
        .call('listDefaults', { query })
        .then((page) => ({ ...page, rows: page.defaults })),
  };
  const [newRights, newMovements, newInvoices] = [
    feed(list.rights, 10),
    feed(list.movements, 10),
    feed(list.invoices, 5),
  ];
  const rights = new Map<string, Right>();
  const ledger = new Map<Right, Right['moved']>();
  const numbers = new Map<string, number>();
  let [sizes, open, accounts] = [{ mw: 0, money: 0 }, [] as InvoiceHead[], [] as TrialBalance['accounts']];

  async function meetNewRights() {
    for (const { id, auctionId, holder } of await newRights()) {
      const right = market.rights.find(
        (each) => each.auction.id === auctionId && each.holder.name === holder.name && !ledger.has(each),
      );
      assert.ok(right, `The server has a right from ${auctionId!} for ${holder.name} that the model has not`);
      rights.set(id, right);
      ledger.set(right, new Map());
    }
  }

  async function checkMw(hasChanged: boolean) {
    const movements = hasChanged ? await newMovements() : [];
    if (movements.some(({ rightId }) => !rights.has(rightId))) await meetNewRights();
    for (const { rightId, kind, runs } of movements) {
      const right = rights.get(rightId)!;
      const hourly = ledger.get(right)!.get(kind) ?? new Int32Array(right.held.length);
      ledger.get(right)!.set(kind, hourly);
      for (const { from, to, mw } of runs) {
        const [first, end] = [
          Date.parse(from) / HOUR - right.auction.from,
          Date.parse(to) / HOUR - right.auction.from,
        ];
        assert.ok(first >= 0 && end <= hourly.length, `A ${kind} lies outside ${right.name}`);
        for (let index = first; index < end; index++) hourly[index]! += mw;
      }
    }
    for (const right of market.rights) {
      const booked = ledger.get(right);
      assert.ok(booked, `The server lacks the right ${right.name}`);
      for (const kind of new Set([...booked.keys(), ...right.moved.keys()])) {
        const server: Int32Array = booked.get(kind) ?? new Int32Array(right.held.length);
        const model = right.moved.get(kind) ?? new Int32Array(right.held.length);
        if (bytes(server).equals(bytes(model))) continue;
        const index = server.findIndex((mw, hour) => mw !== model[hour]);
        const hour = iso((right.auction.from + index) * HOUR);
        assert.fail(
          `${right.name}, ${kind} at ${hour}: ${server[index]!} MW on the server, ${model[index]!} in the model`,
        );
      }
    }
  }

  async function checkMoney(hasChanged: boolean) {
    const fresh = hasChanged ? await newInvoices() : [];
    if (hasChanged) {
      open = await whole(list.invoices, { having: 'open-amount' });
      ({ accounts } = await office().call('getTrialBalance', { query: { month: monthOf(market.today) } }));
    }
    const unmatched = market.invoices.slice([...numbers.values()].reduce((all, count) => all + count, 0));
    const described = fresh.map((head) => describeHead(head.recipient, head, head.printedDueOn));
    assertAgree('The new documents', described, unmatched.map(describeInvoice));
    for (const [index, { id, number }] of fresh.entries()) {
      const series = number.slice(0, number.lastIndexOf('-'));
      numbers.set(series, (numbers.get(series) ?? 0) + 1);
      assert.equal(Number(number.slice(series.length + 1)), numbers.get(series), `${number} is out of turn`);
      if (!unmatched.some((each) => each.id === id))
        unmatched.find((each) => !each.id && describeInvoice(each) === described[index])!.id = id;
    }
    const nameOf = (id?: string) => describeInvoice(market.invoices.find((each) => each.id === id)!);
    assertAgree(
      'The open amounts',
      open.map(({ id, open: amount, dueOn }) => `${amount} by ${dueOn} of ${nameOf(id)}`),
      market.invoices
        .filter(openOf)
        .map((each) => `${euros(openOf(each))} by ${each.dueOn} of ${describeInvoice(each)}`),
    );

    assertAgree(
      'The accounts',
      accounts
        .filter(({ closing }) => closing !== '0.00')
        .map(({ account, closing }) => `${account} ${closing}`),
      [...market.accounts]
        .filter(([, cents]) => cents !== 0)
        .map(([account, cents]) => `${account} ${euros(cents)}`),
    );
  }

  async function checkNominations(from: string) {
    const nominations = await whole(list.nominations, { from });
    assertAgree(
      'The nominations',
      nominations.map(
        ({ day, direction, kind, holder, version, mw }) =>
          `${day} ${direction} ${kind} of ${holder.name} v${version} ${mw.join()}`,
      ),
      [...market.nominations.values()]
        .filter(({ day }) => day >= from)
        .map((each) => `${slotName(each)} v${each.version} ${each.mw.join()}`),
    );
  }

  async function checkPromised() {
    const promised = await whole(list.rights, { having: 'payment-due' });
    assertAgree(
      'The rights that are not paid for',
      promised.map(({ id, paidUntil }) => `${String(rights.get(id)?.name)} from ${paidUntil}`),
      market.rights
        .filter(({ paidUntil, auction }) => paidUntil < auction.to)
        .map(({ name, paidUntil }) => `${name} from ${iso(paidUntil * HOUR)}`),
    );
  }

  async function checkDeals(query: Query) {
    const [transfers, resales] = await Promise.all([
      whole(list.transfers, query),
      whole(list.resales, query),
    ]);
    const deals: (Market['resales'][number] | (Market['transfers'][number] & { amount?: undefined }))[] = [
      ...market.transfers,
      ...market.resales,
    ];
    const nameOf = (id?: string) => {
      const deal = deals.find((each) => each.id === id);
      return deal
        ? `${'delivery' in deal ? 'resale' : 'transfer'} ${deals.indexOf(deal)} from ${deal.right.name}`
        : 'an unknown deal';
    };
    assertAgree(
      'The transfers and resales',
      [...transfers.map((each) => ({ ...each, amount: null })), ...resales].map(
        ({ id, status, amount, deadline }) => `${nameOf(id)} ${status} ${String(amount)} ${deadline}`,
      ),
      deals
        .filter(({ status }) => status === (query.status ?? status))
        .map(
          ({ id, status, amount, deadline }) =>
            `${nameOf(id)} ${status} ${String(amount === undefined ? null : euros(amount))} ${iso(deadline)}`,
        ),
    );
  }

  async function proposedDefaults() {
    const proposed = (await whole(list.defaults)).filter(({ status }) => status === 'proposed');
    return new Map(
      proposed.map(({ id, invoice }) => [market.invoices.find((each) => each.id === invoice?.id), id]),
    );
  }

  async function checkDefaults() {
    const proposed = [...(await proposedDefaults()).keys()].map((invoice) =>
      invoice ? describeInvoice(invoice) : 'a guarantee',
    );
    assertAgree('The proposed defaults', proposed, inDefault(market).map(describeInvoice));
  }

  return {
    proposedDefaults,
    idOf: (right: Right) => [...rights].find(([, each]) => each === right)![0],
    /** Every MW and every cent. A ledger with no new row is not read again, but is still held against the model. */
    async checkLedgers() {
      const before = sizes;
      sizes = await stage.ledgerSizes();
      await Promise.all([checkMw(sizes.mw !== before.mw), checkMoney(sizes.money !== before.money)]);
    },
    /** What will move MW or money later. */
    async checkCommitments() {
      // So that no check depends on whether the server's own sweep came first.
      await stage.sweep();
      await Promise.all([
        checkNominations(addDays(market.today, -3)),
        checkPromised(),
        checkDeals({ status: 'pending' }),
        checkDefaults(),
      ]);
    },
    async checkHistory() {
      await Promise.all([checkMw(true), checkMoney(true), checkNominations('2000-01-01'), checkDeals({})]);
      assertAgree(
        'The payments',
        (await whole(list.payments))
          .filter(({ refundOfId }) => !refundOfId)
          .map((each) => `${each.id} ${each.amount} ${each.valueOn} ${each.unallocated}`),
        market.payments.map(
          (each) => `${each.id!} ${euros(each.amount)} ${each.valueOn} ${euros(each.unallocated)}`,
        ),
      );
    },
  };
}

export type Audit = ReturnType<typeof startAudit>;
