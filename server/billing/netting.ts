import { groupBy } from '../../shared/group-by';
import type { Scope } from '../../shared/participants/terms';
import { borderOf } from '../../shared/rulebooks/border';
import type { Issued } from '../invoices/issue';
import { type Books, type NewEntry, openAmounts } from '../journal/journal';
import type { Prisma } from '../platform/prisma-client/client';

type Item = Pick<Issued, 'id' | 'number' | 'companyId' | 'direction'>;

const select = { id: true, number: true, companyId: true, direction: true };

const isSameAccount = (first: Item, second: Item): boolean =>
  first.companyId === second.companyId && borderOf(first.direction) === borderOf(second.direction);

/** Where a company that owes damages is given a credit note, or one with credit notes is charged damages. */
async function damagesAndCredits(
  { transaction, officeId }: Books,
  issued: readonly Issued[],
): Promise<Record<'damages' | 'credits', Item[]>> {
  const find = async (among: readonly Item[], what: Prisma.InvoiceWhereInput): Promise<Item[]> =>
    among.length === 0
      ? []
      : transaction.invoice.findMany({
          where: { ...what, officeId, companyId: { in: among.map(({ companyId }) => companyId) } },
          select,
          orderBy: { rank: 'asc' },
        });
  const concerned = issued.filter(({ kind, purpose }) => kind === 'credit-note' || purpose === 'damages');
  const damages = await find(concerned, { purpose: 'damages' });
  return { damages, credits: await find(damages, { kind: 'credit-note' }) };
}

/**
 * The entries that set credits off against invoices. What follows an invoice is netted with it first. Then each new
 * invoice that may do so takes up the credits that wait for one, the oldest first. What is then left of a credit note
 * goes against damages, so that the office pays nothing out to a defaulter that owes them.
 */
export async function nettingEntries(
  books: Books,
  issued: readonly (Issued & { nets?: Scope })[],
): Promise<NewEntry[]> {
  const { transaction, officeId } = books;
  const followers = groupBy(
    issued.filter(({ followsId, method }) => followsId && method !== 'prepaid'),
    ({ followsId }) => followsId ?? '',
  );
  const takers = issued.filter(({ nets }) => nets);
  const { damages, credits } = await damagesAndCredits(books, issued);
  if (followers.size + takers.length + credits.length === 0) return [];
  const followed = await transaction.invoice.findMany({
    where: { id: { in: [...followers.keys()] } },
    select,
  });
  const waiting = await transaction.invoice.findMany({
    where: { officeId, method: 'netting', companyId: { in: takers.map(({ companyId }) => companyId) } },
    select,
    orderBy: { rank: 'asc' },
  });
  const ids = [...issued, ...followed, ...waiting, ...damages, ...credits].map(({ id }) => id);
  const openOf = await openAmounts(transaction, ids);
  const open = new Map(ids.map((id) => [id, openOf(id)]));
  const entries: NewEntry[] = [];

  function net(invoice: Item, credit: Item): void {
    const [owed, credited] = [open.get(invoice.id), open.get(credit.id)?.negated()];
    if (!owed?.gt(0) || !credited?.gt(0)) return;
    const amount = owed.lt(credited) ? owed : credited;
    open.set(invoice.id, owed.minus(amount)).set(credit.id, amount.minus(credited));
    const line = { account: 'participants', companyId: invoice.companyId } as const;
    entries.push({
      kind: 'netting',
      text: `${credit.number} netted against ${invoice.number}`,
      causeId: credit.id,
      lines: [
        { ...line, invoiceId: credit.id, amount },
        { ...line, invoiceId: invoice.id, amount: amount.negated() },
      ],
    });
  }

  for (const first of followed) {
    const family = [first, ...(followers.get(first.id) ?? [])];
    for (const invoice of family) for (const credit of family) net(invoice, credit);
  }
  for (const invoice of takers) {
    for (const credit of waiting) {
      const fits =
        isSameAccount(credit, invoice) && (invoice.nets?.direction ?? credit.direction) === credit.direction;
      if (fits) net(invoice, credit);
    }
  }
  for (const invoice of damages)
    for (const credit of credits) if (isSameAccount(credit, invoice)) net(invoice, credit);
  return entries;
}
