import type { ReactElement } from 'react';
import type { Bid } from '../../../shared/auction/bid';
import { compareLadders } from '../../../shared/auction/ladder';
import { bidLabel } from '../../wording';
import { Hint, Section } from '../parts/Layout';
import { Rows } from '../parts/Rows';

const MOST_LISTED = 50;

function BidList({ title, bids }: { readonly title: string; readonly bids: readonly Bid[] }): ReactElement {
  return (
    <Section title={title}>
      {bids.length === 0 ? (
        <Hint>None.</Hint>
      ) : (
        <Rows label={title} items={bids} limit={MOST_LISTED} row={(bid) => ({ title: bidLabel(bid) })} />
      )}
    </Section>
  );
}

export function Differences({
  theirs,
  mine,
}: {
  readonly theirs: readonly Bid[];
  readonly mine: readonly Bid[];
}): ReactElement {
  const { added, removed } = compareLadders(theirs, mine);
  return (
    <>
      <BidList title="Only on the server: these would go" bids={removed} />
      <BidList title="Only in yours: these would be added" bids={added} />
    </>
  );
}
