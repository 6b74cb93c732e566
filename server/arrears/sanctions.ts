import { extentOf, negated } from '../../shared/rights/runs';
import { borderOf } from '../../shared/rulebooks/border';
import { moneyText } from '../../shared/units/money';
import { loadAccount } from '../cover/account';
import type { Books } from '../journal/journal';
import { reduceNominations } from '../nominations/reduce';
import { tellOfChange } from '../participants/command';
import { settle } from '../payments/settle';
import { book } from '../rights/ledger';
import { recheckPending } from '../secondary/pending';
import type { Case } from './default-listing';
import type { Plan } from './plan';

/** Takes back the hours that the plan names, with what was nominated or offered of them. */
export async function takeRights(
  { transaction, now }: Books,
  { id, companyId }: Case,
  { takings }: Plan,
): Promise<void> {
  const why = 'Rights were taken back after a default';
  await book(
    transaction,
    now,
    takings.map(({ rightId, runs }) => ({
      rightId,
      kind: 'forfeit',
      runs: negated(runs),
      causeId: id,
      note: 'Taken back after a default',
    })),
  );
  await transaction.release.createMany({
    data: takings.flatMap(({ rightId, releases }) =>
      releases.map((release) => ({ ...release, rightId, defaultId: id })),
    ),
  });
  for (const direction of new Set(takings.map(({ auction }) => auction.direction))) {
    const span = extentOf(
      takings.flatMap(({ auction, runs }) => (auction.direction === direction ? runs : [])),
    );
    await reduceNominations(transaction, { direction, span, at: now, why });
    await recheckPending(transaction, { direction, span, at: now, why }, [companyId]);
  }
}

/** Pays the invoice from the guarantees, in the cover ledger and in the journal. */
export async function drawGuarantees(
  books: Books,
  { id, companyId, invoiceId, direction }: Case,
  { draws }: Plan,
): Promise<void> {
  if (invoiceId === null || draws.length === 0) return;
  const { transaction, officeId, now } = books;
  const key = { companyId, officeId };
  const { movements } = await loadAccount(transaction, key);
  await transaction.coverMovement.createMany({
    data: draws.map(
      ({ guarantee: { id: guaranteeId, bank, rating, expiresOn, reference }, amount }, index) => ({
        ...{ ...key, guaranteeId, bank, rating, expiresOn, reference },
        number: movements.length + index + 1,
        kind: 'guarantee-drawn',
        at: new Date(now),
        amount: moneyText(amount),
      }),
    ),
  });
  await settle(
    books,
    draws.map(({ guarantee, amount }) => ({
      kind: 'guarantee-drawn',
      text: `Drawn on guarantee ${guarantee.reference} of ${guarantee.bank}`,
      causeId: id,
      lines: [
        { account: 'bank', amount, companyId },
        {
          account: 'participants',
          amount: amount.negated(),
          companyId,
          invoiceId,
          borderId: borderOf(direction),
        },
      ],
    })),
  );
  await tellOfChange(transaction, [companyId], [officeId]);
}
