import type { ApiInvoice } from '../../../shared/api/invoices';
import type { ApiRight, ApiRightMovement } from '../../../shared/api/rights';
import { readDelivery } from '../../../shared/calendar/delivery';
import { marketDay } from '../../../shared/calendar/market-time';
import { groupBy } from '../../../shared/group-by';
import type { MonthFacts } from '../../../shared/reconciliation/month';
import { borderOf, holderOf } from '../../../shared/rulebooks/border';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { termsFor } from '../../../shared/rulebooks/rulebook';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import { daysOf, type LedgerFilter, rightsQuery } from '../position/queries';

const AT_ONCE = 4;

async function fetchInvoices({ call }: Connection, ids: readonly string[]): Promise<ApiInvoice[]> {
  const invoices: ApiInvoice[] = [];
  for (let from = 0; from < ids.length; from += AT_ONCE) {
    const some = ids.slice(from, from + AT_ONCE);
    invoices.push(...(await Promise.all(some.map((invoiceId) => call('getInvoice', { invoiceId })))));
  }
  return invoices;
}

/** The month and, in each direction that has an invoice which reaches beyond it, all the months of those. */
function filtersFor(month: string, invoices: readonly ApiInvoice[]): LedgerFilter[] {
  const wider = invoices.filter(({ firstMonth, lastMonth }) => firstMonth !== lastMonth);
  const others = [...groupBy(wider, ({ direction }) => direction)].map(([direction, own]) => {
    const months = own.flatMap(({ firstMonth, lastMonth }) => [firstMonth, lastMonth]).sort();
    return {
      direction,
      from: `${months[0] ?? month}-01`,
      to: daysOf(readDelivery(months.at(-1) ?? month)).to,
    };
  });
  return [daysOf(readDelivery(month)), ...others];
}

const onceEach = <Item extends { id: string }>(lists: readonly Item[][]): Item[] => [
  ...new Map(lists.flat().map((item) => [item.id, item])).values(),
];

/** It only reads: nothing of the workbook goes to the server. */
export async function fetchMonth(
  connection: Connection,
  participantId: string,
  month: string,
): Promise<MonthFacts> {
  const { call, clock } = connection;
  const [invoicePages, resalePages, borderPages, { accounts }] = await Promise.all([
    allPages((query) => call('listInvoices', { query })),
    allPages((page) => call('listResales', { query: { ...page, status: 'settled' } })),
    allPages((query) => call('listBorders', { query })),
    call('getParticipant', { participantId }),
  ]);
  const heads = invoicePages.flatMap((page) => page.invoices);
  const covering = heads.filter(({ firstMonth, lastMonth }) => firstMonth <= month && month <= lastMonth);
  const invoices = await fetchInvoices(
    connection,
    covering.map(({ id }) => id),
  );

  const filters = filtersFor(month, invoices);
  const movementsIn = async (filter: LedgerFilter): Promise<ApiRightMovement[]> =>
    (await allPages((page) => call('listRightMovements', { query: { ...filter, ...page } }))).flatMap(
      ({ movements }) => movements,
    );
  const lines = invoices.flatMap((invoice) => invoice.lines);
  const monthsWith = (wanted: string): string[] => [
    ...new Set([month, ...lines.flatMap((line) => (line.kind === wanted ? (line.month ?? []) : []))]),
  ];
  const [rights, movements, compensationPages, unusedPages] = await Promise.all([
    Promise.all(filters.map((filter) => rightsQuery(connection, filter).queryFn())),
    Promise.all(filters.map(movementsIn)),
    Promise.all(
      monthsWith('curtailment').map((each) =>
        allPages((page) => call('listCompensation', { query: { ...page, month: each } })),
      ),
    ),
    Promise.all(
      monthsWith('resale').map((each) =>
        allPages((page) => call('listUnusedRights', { query: { ...page, month: each } })),
      ),
    ),
  ]);

  const borders = new Map(borderPages.flatMap((page) => page.borders).map((border) => [border.id, border]));
  const rulebookOf = (direction: string): ReturnType<typeof readRulebook> =>
    readRulebook(borders.get(borderOf(direction))?.rulebook ?? '');
  function vatPercentOf({ direction, class: horizon }: ApiRight): string | null {
    const border = borders.get(borderOf(direction));
    if (!border || horizon === 'intraday') return null;
    const offices = {
      officeId: border.office.id,
      officeArea: border.office.area,
      partnerId: border.partner?.id ?? null,
    };
    const officeId = holderOf(offices, termsFor(rulebookOf(direction), direction, horizon));
    return accounts.find((account) => account.officeId === officeId)?.vatPercent ?? null;
  }
  const holdings = {
    rights: onceEach(rights),
    movements: onceEach(movements),
    compensation: compensationPages.flat().flatMap(({ lines }) => lines),
    resales: resalePages.flatMap(({ resales }) => resales),
    unused: unusedPages.flat().flatMap((page) => page.rights),
    rulebookOf,
    vatPercentOf,
  };
  return { month, today: marketDay(clock.now()).toString(), heads, invoices, holdings, accounts };
}
