import type { ReactElement } from 'react';
import type { BillingItem } from '../../../shared/api/billing';
import { groupBy } from '../../../shared/group-by';
import { KIND_LABELS } from '../../../shared/settlement/invoice';
import { money, sumMoney } from '../../../shared/units/money';
import { counted, euros } from '../../../shared/wording';
import { Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

const MOST_LISTED = 20;

/** The totals by kind of document, and who is stopped. */
export function ItemSummary({
  title,
  items,
}: {
  readonly title: string;
  readonly items: readonly BillingItem[];
}): ReactElement {
  const kinds = [
    ...groupBy(
      items.filter(({ stopped }) => !stopped),
      ({ kind }) => kind,
    ),
  ];
  const reasons = [
    ...groupBy(
      items.filter(({ stopped }) => stopped),
      ({ stopped }) => stopped,
    ),
  ];
  return (
    <>
      {kinds.length > 0 && (
        <Section title={title}>
          <Rows
            label={title}
            items={kinds}
            row={([kind, own]) => ({
              title: counted(own.length, KIND_LABELS[kind].toLowerCase()),
              aside: euros(sumMoney(own.map(({ gross }) => money(gross ?? '0')))),
              detail: `To ${counted(new Set(own.map(({ company }) => company.id)).size, 'participant')}, with VAT`,
            })}
          />
        </Section>
      )}
      {reasons.length > 0 && (
        <Section title="Stopped">
          <Rows
            label="Stopped"
            items={reasons}
            limit={MOST_LISTED}
            row={([reason, own]) => ({
              title: counted(own.length, 'document'),
              aside: `${euros(sumMoney(own.map(({ net }) => money(net))))} net`,
              detail: reason,
            })}
          />
        </Section>
      )}
    </>
  );
}
