import { groupBy } from '../../shared/curtailment/group-by';
import type { Scope } from '../../shared/participants/terms';
import { borderOf } from '../../shared/rulebooks/border';
import type { Issued } from '../invoices/issue';
import { type Books, type NewEntry, openAmounts } from '../journal/journal';

type Item = Pick<Issued, 'id' | 'number' | 'companyId' | 'direction'>;

/**
 * The entries that set credits off against invoices. What follows an invoice is netted with it first. Then each new
 * invoice that may do so takes up the credits that wait for one, the oldest first.
 */
export async function nettingEntries(
  { transaction, officeId }: Books,
  issued: readonly (Issued & { nets?: Scope })[],
): Promise<NewEntry[]> {
  const select = { id: true, number: true, companyId: true, direction: true };
  const followers = groupBy(
    issued.filter(({ followsId, method }) => followsId && method !== 'prepaid'),
    ({ followsId }) => followsId ?? '',
  );
  const takers = issued.filter(({ nets }) => nets);
  if (followers.size + takers.length === 0) return [];
  const followed = await transaction.invoice.findMany({
    where: { id: { in: [...followers.keys()] } },
    select,
  });
  const waiting = await transaction.invoice.findMany({
    where: { officeId, method: 'netting', companyId: { in: takers.map(({ companyId }) => companyId) } },
    select,
    orderBy: { rank: 'asc' },
  });
  const ids = [...issued, ...followed, ...waiting].map(({ id }) => id);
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
        credit.companyId === invoice.companyId &&
        borderOf(credit.direction) === borderOf(invoice.direction) &&
        (invoice.nets?.direction ?? credit.direction) === credit.direction;
      if (fits) net(invoice, credit);
    }
  }
  return entries;
}
