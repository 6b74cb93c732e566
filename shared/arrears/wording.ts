import type { Consequences } from '../api/arrears';
import { dateLabel } from '../calendar/wording';
import { withThousands } from '../units/quantities';
import { euros } from '../wording';

const DAMAGES = {
  'fall-in-price': 'The company owes any fall in price when those rights are auctioned again.',
  price: 'The company still owes the price of those rights, which is invoiced as before.',
} as const;

export function takenLabel({ mwh, firstDay, lastDay }: Consequences['rights'][number]): string {
  return `${withThousands(mwh)} MWh, ${dateLabel(firstDay)} to ${dateLabel(lastDay)}`;
}

/** What follows from a default, beyond what is drawn and taken. */
export function furtherSentences({ stillOwed, excludes, damages, owesCosts }: Consequences): string[] {
  return [
    ...(stillOwed === '0.00' ? [] : [`${euros(stillOwed)} stay open.`]),
    ...(damages ? [DAMAGES[damages]] : []),
    ...(owesCosts ? ["It owes the office's costs."] : []),
    ...(excludes ? ['It is excluded from the border until all is paid.'] : []),
  ];
}

export function consequenceSentences(consequences: Consequences): string[] {
  return [
    ...consequences.draws.map(
      ({ amount, reference, bank }) => `${euros(amount)} are drawn on guarantee ${reference} of ${bank}.`,
    ),
    ...consequences.rights.map((right) => `Taken back from ${right.title}: ${takenLabel(right)}.`),
    ...furtherSentences(consequences),
  ];
}
