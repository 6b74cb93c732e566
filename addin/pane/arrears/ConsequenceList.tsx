import type { ReactElement } from 'react';
import type { Consequences } from '../../../shared/api/arrears';
import { furtherSentences, takenLabel } from '../../../shared/arrears/wording';
import { monthsLabel } from '../../../shared/calendar/wording';
import { euros, mwSpan } from '../../../shared/wording';
import { Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

function destination({ monthlyAuctions }: Consequences['rights'][number]): string {
  const [first] = monthlyAuctions;
  if (!first) return 'It is left to the daily auctions.';
  const months = monthsLabel(first.month, monthlyAuctions.at(-1)?.month);
  return `${mwSpan(monthlyAuctions.map(({ mw }) => mw))} go to the monthly auctions of ${months}, and any rest to the daily ones.`;
}

export function ConsequenceList({ consequences }: { readonly consequences: Consequences }): ReactElement {
  const { draws, rights } = consequences;
  const further = furtherSentences(consequences);
  return (
    <>
      <Section title="Drawn on guarantees">
        {draws.length === 0 && <Hint>Nothing.</Hint>}
        <Rows
          label="Guarantees"
          items={draws}
          row={({ bank, reference, amount }) => ({ title: bank, aside: euros(amount), detail: reference })}
        />
      </Section>
      <Section title="Rights taken back">
        {rights.length === 0 && <Hint>None.</Hint>}
        <Rows
          label="Rights"
          items={rights}
          row={(right) => ({ title: right.title, detail: `${takenLabel(right)}. ${destination(right)}` })}
        />
      </Section>
      {further.length > 0 && <Section title="What else follows">{further.join(' ')}</Section>}
    </>
  );
}
