import { Badge, Link } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Assessment } from '../../sheets/ladder/assess';
import { hasCreditLimit } from '../../sheets/ladder/summary';
import { leftOutRivals } from '../../sheets/rivals/layout';
import { counted, euros, mwAndEnergy, priceSpan } from '../../wording';
import { DemandByHour } from '../parts/DemandByHour';
import { Facts, Hint, Section } from '../parts/Layout';

interface Props {
  readonly assessment: Assessment;
  readonly onRivals: () => void;
}

export function PreviewPanel({ assessment, onRivals }: Props): ReactElement {
  const { specification, preview, worstCase, rivals } = assessment;
  const pricesCents = preview.periods.map((period) => period.priceCents);
  const leftOut = leftOutRivals(rivals, preview).length;
  if (specification.offerStatus === 'none') {
    return (
      <Section title="Preview">
        <Facts facts={{ 'Worst-case cost': euros(worstCase) }} />
        <Hint>
          The offer is not published yet. You can bid already, and the rest of the preview comes with it.
        </Hint>
      </Section>
    );
  }
  return (
    <Section
      title="Preview"
      aside={
        <Badge appearance="outline" color="important" shape="rounded">
          Not a result
        </Badge>
      }
    >
      <Facts
        facts={{
          Price: priceSpan(specification, pricesCents),
          'You would win': mwAndEnergy(specification, preview.total.allocatedMw),
          Cost: euros(preview.total.amount),
          'Worst-case cost': euros(worstCase),
        }}
      />
      <DemandByHour specification={specification} demand={preview.demand} pricesCents={pricesCents} />
      <Hint>
        {specification.offerStatus === 'indicative' && 'On the indicative offer. '}Against{' '}
        {counted(rivals.bids.length, 'assumed rival bid')}
        {leftOut > 0 && ` (${leftOut} left out as invalid)`}. {rivals.source && `${rivals.source}. `}
        <Link inline style={{ fontSize: 'inherit' }} onClick={onRivals}>
          Change the rivals
        </Link>
      </Hint>
      {hasCreditLimit(assessment.server.auction) && (
        <Hint>The preview ignores your credit limit. Bids above that are dropped at the gate.</Hint>
      )}
    </Section>
  );
}
