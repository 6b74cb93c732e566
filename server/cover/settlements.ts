import { coverMovementsFor } from '../../shared/payments/cover-effect';
import { MOVEMENT_LABELS, type Movement } from '../../shared/participants/cover-ledger';
import { moneyText, sumMoney } from '../../shared/units/money';
import { type Books, type NewEntry, type NewLine, post } from '../journal/journal';
import { tellOfChange } from '../participants/command';
import { lockCovers } from './account';
import { invoicesUsingCover } from './commitments';

/** Repeats in the cover ledger what these entries do to deposits, and to invoices for wins that use cover. */
export async function moveCover(
  { transaction, officeId, now }: Books,
  entries: readonly NewEntry[],
): Promise<void> {
  const invoiceIds = entries.flatMap(({ lines }) => lines.flatMap(({ invoiceId }) => invoiceId ?? []));
  const usesCover = await invoicesUsingCover(transaction, invoiceIds);
  const isDeposit = ({ account }: NewLine): boolean => account === 'deposits';
  const isWin = ({ account, invoiceId = '' }: NewLine): boolean =>
    account === 'drawn-deposits' || (account === 'participants' && usesCover.has(invoiceId));
  const movements = entries.flatMap(({ text, lines }) =>
    [...new Set(lines.flatMap(({ companyId }) => companyId ?? []))].flatMap((companyId) => {
      const own = lines.filter((line) => line.companyId === companyId);
      const fromDeposit = sumMoney(own.filter(isDeposit).map(({ amount }) => amount));
      const settled = sumMoney(own.filter(isWin).map(({ amount }) => amount)).negated();
      return coverMovementsFor(fromDeposit, settled).map((movement) => ({ ...movement, companyId, text }));
    }),
  );
  if (movements.length === 0) return;
  const companyIds = [...new Set(movements.map(({ companyId }) => companyId))].sort();
  await lockCovers(transaction, companyIds);
  const counts = await transaction.coverMovement.groupBy({
    by: 'companyId',
    where: { officeId, companyId: { in: companyIds } },
    _max: { number: true },
  });
  const last = new Map(counts.map(({ companyId, _max }) => [companyId, _max.number ?? 0]));
  const data = movements.map(({ companyId, kind, amount, text }) => {
    const number = (last.get(companyId) ?? 0) + 1;
    last.set(companyId, number);
    return {
      companyId,
      officeId,
      number,
      kind,
      at: new Date(now),
      amount: moneyText(amount),
      reference: text,
    };
  });
  await transaction.coverMovement.createMany({ data });
  await tellOfChange(transaction, companyIds, [officeId]);
}

/** Repeats in the journal a deposit that the cover ledger shows as paid in or repaid. */
export function postDeposits(
  books: Books,
  movements: readonly (Pick<Movement, 'kind' | 'amount' | 'reference'> & { companyId: string })[],
): Promise<void> {
  const entries = movements.flatMap(({ companyId, kind, amount, reference }): NewEntry[] => {
    if (kind !== 'deposit-paid-in' && kind !== 'deposit-repaid') return [];
    const received = kind === 'deposit-paid-in' ? amount : amount.negated();
    const lines: NewLine[] = [
      { account: 'bank', amount: received, companyId },
      { account: 'deposits', amount: received.negated(), companyId },
    ];
    return [{ kind, text: `${MOVEMENT_LABELS[kind]}: ${reference}`, lines }];
  });
  return post(books, entries);
}
